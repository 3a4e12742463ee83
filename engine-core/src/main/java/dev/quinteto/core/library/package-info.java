/**
 * The functions and containers that {@code quinteto.library} gives to all five languages.
 *
 * <p>A front end first resolves a name by its own rules. If the name is still unknown, the front end hands the call to
 * {@link dev.quinteto.core.library.LibraryCall}, which emits the operations of this package in place of a call.
 *
 * <p>May import {@code host} and the layers below it.
 */
package dev.quinteto.core.library;
