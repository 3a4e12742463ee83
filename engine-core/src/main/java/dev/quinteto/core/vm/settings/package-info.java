/**
 * Finds a run's settings in the builder, the context and the system properties.
 *
 * <p>It may import the layers up to {@code number}, and the rest of {@code vm}.
 */
package dev.quinteto.core.vm.settings;
