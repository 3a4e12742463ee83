/**
 * Works on the host's lists, sets and maps in a script's terms and under its limits: finds keys and elements, converts what
 * is stored, and hashes, compares and prints.
 *
 * <p>It may import the rest of {@code host}, and the layers up to {@code vm}.
 */
package dev.quinteto.core.host.container;
