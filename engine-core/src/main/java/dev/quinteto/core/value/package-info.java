/**
 * What the values of all languages have in common: how they cross to and from Java, how much memory they keep alive,
 * and how a debugger shows them.
 *
 * <p>It may import {@code source}, {@code error} and {@code limits}.
 */
package dev.quinteto.core.value;
