package dev.quinteto.debug.adapter;

import org.jspecify.annotations.Nullable;

/** A breakpoint as the client has asked for it. The line counts from 1. */
record LineBreakpoint(int id, int line, @Nullable String condition) {}
