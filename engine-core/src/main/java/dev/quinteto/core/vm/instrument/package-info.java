/**
 * Lets tools watch scripts run.
 *
 * <p>It may import the layers up to {@code number}, and the rest of {@code vm}.
 */
package dev.quinteto.core.vm.instrument;
