package dev.quinteto.core.vm.run;

import dev.quinteto.core.limits.Meter;

/** A stand-in for the core's type of this name; see {@code OperationProcessorTest}. */
public final class Run extends Meter {}
