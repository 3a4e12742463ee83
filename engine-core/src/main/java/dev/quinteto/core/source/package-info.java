/**
 * Source text, positions and diagnostics.
 *
 * <p>It may import nothing of the core.
 */
package dev.quinteto.core.source;
