/**
 * What the statically typed languages share: their types and values, the typed tree that their checkers build, and its
 * lowering to IR.
 *
 * <p>A language's own checker turns syntax into {@link dev.quinteto.core.typed.TypedExpression} and
 * {@link dev.quinteto.core.typed.TypedStatement} nodes, over {@link dev.quinteto.core.typed.StaticType}s. The language
 * extends the two lowering classes for its variables, its calls and the nodes that it adds.
 *
 * <p>May import {@code library}, {@code host} and the layers below them: {@code source}, {@code syntax}, {@code error},
 * {@code limits}, {@code value}, {@code ir}, {@code text}, {@code number} and {@code vm}.
 */
package dev.quinteto.core.typed;
