/**
 * Bounds the memory that scripts keep from run to run: decides when to measure it, and stops a script that hoards.
 *
 * <p>It may import the layers up to {@code number}, and the rest of {@code vm}.
 */
package dev.quinteto.core.vm.memory;
