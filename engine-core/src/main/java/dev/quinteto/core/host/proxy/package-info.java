/**
 * Implements Java interfaces by script functions, for callbacks and for {@code getInterface}.
 *
 * <p>It may import the rest of {@code host}, and the layers up to {@code vm}.
 */
package dev.quinteto.core.host.proxy;
