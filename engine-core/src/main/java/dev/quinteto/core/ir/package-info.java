/**
 * The intermediate representation: instructions, registers, operations and their profiles, and the builder that front
 * ends write them with. It knows no back end.
 *
 * <p>It may import {@code source}, {@code error}, {@code limits} and {@code value}.
 */
package dev.quinteto.core.ir;
