package dev.quinteto.enderlang.runtime;

/** A compass, or a pumpkin's value and uncertainty. */
public record Pair(double first, double second) {}
