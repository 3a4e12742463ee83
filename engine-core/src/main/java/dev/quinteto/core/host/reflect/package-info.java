/**
 * Finds out what members a Java class has. {@code HostTypes} caches a {@code HostType} for each class, which asks
 * {@code Declarations} and {@code PropertyNames}. {@code PublicMembers}, {@code StandIn} and {@code GuessedMembers} cope with
 * a class that names an absent class.
 *
 * <p>It may import the rest of {@code host}, and the layers up to {@code vm}.
 */
package dev.quinteto.core.host.reflect;
