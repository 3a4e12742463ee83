/**
 * Runs IR in heap frames, profiles it, and hands hot code to a compiler that it knows only as an interface.
 *
 * <p>It may import the layers up to {@code number}, and the rest of {@code vm}.
 */
package dev.quinteto.core.vm.interpreter;
