package dev.quinteto.devanix.check;

import dev.quinteto.core.typed.StaticType;
import dev.quinteto.devanix.syntax.TokenType;

/**
 * A box or union, as its declaration makes it known.
 *
 * @param word {@code BOX} or {@code UNION}
 */
record NamedType(TokenType word, StaticType type) {}
