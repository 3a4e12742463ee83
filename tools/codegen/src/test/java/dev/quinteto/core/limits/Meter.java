package dev.quinteto.core.limits;

/** A stand-in for the core's type of this name; see {@code OperationProcessorTest}. */
public class Meter {}
