/**
 * Calls Java methods. In the interpreter, {@code Overloads} picks a {@code Callee} for each call's arguments. Bytecode
 * settles that choice once for a call site, and goes through {@code DirectCall} or {@code VariadicCall}.
 *
 * <p>It may import the rest of {@code host}, and the layers up to {@code vm}.
 */
package dev.quinteto.core.host.call;
