/**
 * Bounds the memory that scripts keep from run to run: decides when to measure that memory, and stops a script that
 * keeps too much or is about to fill the heap.
 *
 * <p>It may import the layers up to {@code number}, and the rest of {@code vm}.
 */
package dev.quinteto.core.vm.memory;
