package dev.quinteto.core.value;

/** A script's "no value", which is null in Java. Null itself cannot serve: in a register or a cell it means "not set". */
public enum Nil {
    VALUE
}
