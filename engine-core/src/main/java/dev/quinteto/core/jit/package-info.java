/**
 * Compiles hot IR to JVM bytecode, and deoptimizes to the interpreter when a speculation fails.
 *
 * <p>It may import the layers up to {@code host}. It is the only user of SLF4J.
 */
package dev.quinteto.core.jit;
