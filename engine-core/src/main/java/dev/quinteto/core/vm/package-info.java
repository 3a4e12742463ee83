/**
 * What a function and a call mean, and {@link dev.quinteto.core.vm.Language}, which a front end extends. This package and
 * its sub-packages are one layer, since closures, cells, languages and runs all refer to each other.
 *
 * <p>It may import the layers up to {@code number}, and the rest of {@code vm}.
 */
package dev.quinteto.core.vm;
