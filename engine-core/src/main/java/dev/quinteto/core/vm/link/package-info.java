/**
 * Takes a source through its front end, and links the result to the cells of some Bindings.
 *
 * <p>It may import the layers up to {@code number}, and the rest of {@code vm}.
 */
package dev.quinteto.core.vm.link;
