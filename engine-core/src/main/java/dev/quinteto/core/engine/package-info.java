/**
 * The JSR-223 surface: engines, their factories, compiled scripts and tasks. It puts the layers together.
 *
 * <p>It may import every other package of the core.
 */
package dev.quinteto.core.engine;
