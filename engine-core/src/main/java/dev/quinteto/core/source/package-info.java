/**
 * Source text, positions, diagnostics, and messages with their translation.
 *
 * <p>It may import nothing of the core.
 */
package dev.quinteto.core.source;
