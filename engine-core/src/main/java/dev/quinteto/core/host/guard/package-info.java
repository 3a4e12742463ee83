/**
 * Keeps scripts from what they may not do with Java objects. {@code HostAccessPolicy} closes members,
 * {@code HiddenSettings} hides the settings, and a {@code CallGuard} keeps a method of the JDK within the limits.
 *
 * <p>It may import the rest of {@code host}, and the layers up to {@code vm}.
 */
package dev.quinteto.core.host.guard;
