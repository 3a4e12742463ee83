/** Lets an editor debug the scripts of a running host. See {@link dev.quinteto.debug.Debugger}. */
package dev.quinteto.debug;
