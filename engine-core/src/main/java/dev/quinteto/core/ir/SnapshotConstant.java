package dev.quinteto.core.ir;

/**
 * A constant that changes as its code runs, such as an inline cache. Bytecode embeds a snapshot in its place. If the
 * snapshot is a record, HotSpot takes its components for constants too, and folds the tests on them.
 */
public interface SnapshotConstant {
    /** An object of the same class and behaviour, which is quickest at what has been seen so far. */
    Object snapshot();
}
