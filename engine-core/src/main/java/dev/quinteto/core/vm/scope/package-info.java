/**
 * Stores variables: top-level names in Bindings, ours or foreign, and the boxes that closures share.
 *
 * <p>It may import the layers up to {@code number}, and the rest of {@code vm}.
 */
package dev.quinteto.core.vm.scope;
