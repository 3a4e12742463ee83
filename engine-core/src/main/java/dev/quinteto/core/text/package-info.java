/**
 * The immutable text that the languages share: its storage, concatenation, search and case mapping, and the text form
 * of a double. Work whose size a script controls is charged to a meter.
 *
 * <p>May import {@code source}, {@code error}, {@code limits}, {@code value} and {@code ir}.
 */
package dev.quinteto.core.text;
