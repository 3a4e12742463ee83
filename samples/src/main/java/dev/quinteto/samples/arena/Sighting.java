package dev.quinteto.samples.arena;

/**
 * A gem as one player sees it in one turn. Scripts read a record's components without any {@code @Export}.
 *
 * @param rivalDistance how far the nearest of the other players is from the gem
 */
public record Sighting(Cell cell, int points, int distance, int rivalDistance) {}
