/**
 * Fits a script's value to a {@code Target}, a Java type whose variables are resolved. {@code DeclaredTypes} and
 * {@code GenericSignature} remember the type arguments that erasure loses.
 *
 * <p>It may import the rest of {@code host}, and the layers up to {@code vm}.
 */
package dev.quinteto.core.host.convert;
