package dev.quinteto.core.vm;

/** A stand-in for the core's type of this name; see {@code OperationProcessorTest}. */
public final class Environment {}
