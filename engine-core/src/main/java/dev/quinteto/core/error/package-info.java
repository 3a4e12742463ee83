/**
 * How a failure, or a signal such as a pause, leaves running script code.
 *
 * <p>It may import {@code source}.
 */
package dev.quinteto.core.error;
