/**
 * Enters script code from Java: opens a run, keeps its state, closes it, and reports its failure.
 *
 * <p>It may import the layers up to {@code number}, and the rest of {@code vm}.
 */
package dev.quinteto.core.vm.run;
