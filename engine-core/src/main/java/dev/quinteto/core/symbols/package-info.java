/**
 * What the front ends tell an editor about a source: its tokens, its declarations and their uses.
 *
 * <p>It may import nothing of the core.
 */
package dev.quinteto.core.symbols;
