/**
 * The functions and containers that {@code quinteto.library} gives to all five languages.
 *
 * <p>A front end lets its own rules look for a name first, and hands what is left to
 * {@link dev.quinteto.core.library.LibraryCall}, which writes the operations of this package in place of a call.
 *
 * <p>May import {@code host} and the layers below it.
 */
package dev.quinteto.core.library;
