/**
 * What the values of all languages have in common, and how they cross to and from Java.
 *
 * <p>It may import {@code source}, {@code error} and {@code limits}.
 */
package dev.quinteto.core.value;
