/**
 * The base classes of the lexers and parsers, and the advice for authors who write the idioms of other languages.
 *
 * <p>It may import {@code symbols} and {@code source}.
 */
package dev.quinteto.core.syntax;
