/**
 * Counts what a run uses, and stops it at a limit, a timeout or a cancellation.
 *
 * <p>It may import {@code source} and {@code error}.
 */
package dev.quinteto.core.limits;
