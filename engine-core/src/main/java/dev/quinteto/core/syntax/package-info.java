/**
 * The base of the lexers and parsers.
 *
 * <p>It may import {@code symbols} and {@code source}.
 */
package dev.quinteto.core.syntax;
