package dev.quinteto.core.value;

/** "No value" inside a script, and Java's null there: in a register or a cell, null itself means "not set". */
public enum Nil {
    VALUE
}
