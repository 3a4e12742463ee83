/**
 * Puts the host's types and values into words: for error messages, for completion, and for editors.
 *
 * <p>It may import the rest of {@code host}, and the layers up to {@code vm}.
 */
package dev.quinteto.core.host.describe;
