/**
 * Source text, positions, diagnostics, and messages with their translation.
 *
 * <p>It may import {@code symbols}.
 */
package dev.quinteto.core.source;
