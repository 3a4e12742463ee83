package dev.quinteto.core.value;

/** A script's "no value", which Java sees as null. In a register or a cell, null already means "not set". */
public enum Nil {
    VALUE
}
