/**
 * The arithmetic that the languages share: unbounded integers, doubles, decimals, and their numerals. Work on large
 * integers is charged to a meter first, and can be stopped midway.
 *
 * <p>May import {@code source}, {@code error}, {@code limits}, {@code value}, {@code ir} and {@code text}.
 */
package dev.quinteto.core.number;
