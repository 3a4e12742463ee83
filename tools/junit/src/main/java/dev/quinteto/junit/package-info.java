/**
 * Unit-tests scripts with JUnit 5. {@link dev.quinteto.junit.ScriptExtension} hands each test an engine;
 * {@link dev.quinteto.junit.ScriptFolder} makes a test of each script in a folder.
 *
 * <p>Every engine made here is new. It has no input, its output is captured, its seed is 0, its clock stands at noon
 * UTC on 1 January 2000, and its console does not sleep. Its limits are {@link dev.quinteto.Limits#untrusted()}, but
 * with a minute of time. Nothing takes or gives null unless it is marked {@code @Nullable}.
 */
@NullMarked
package dev.quinteto.junit;

import org.jspecify.annotations.NullMarked;
