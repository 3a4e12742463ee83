/**
 * A run's input and output: the reader and writers of its script context, the host's console and clock, and the files
 * that the host has granted. Every access counts against the run's limits.
 *
 * <p>May import the layers below {@code vm}, and the rest of {@code vm}.
 */
package dev.quinteto.core.vm.io;
