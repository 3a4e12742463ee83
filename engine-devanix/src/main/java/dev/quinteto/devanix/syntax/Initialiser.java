package dev.quinteto.devanix.syntax;

import java.util.List;

/** What gives a new variable, or an element of one, its value. */
public sealed interface Initialiser {
    int position();

    record Single(int position, Expr value) implements Initialiser {}

    record Elements(int position, List<Initialiser> items) implements Initialiser {}
}
