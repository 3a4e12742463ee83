package dev.quinteto.core.ir;

import dev.quinteto.core.value.ValueModel;
import org.jspecify.annotations.Nullable;

/** A variable of a function, as a debugger finds it in a frame. */
public final class LocalVariable {
    static final int END_OF_FUNCTION = Integer.MAX_VALUE;

    /** Empty for a record whose fields are in scope as if they were variables. */
    public final String name;

    public final Storage storage;

    /** Its static type; null in a dynamic language. */
    public final @Nullable ValueModel type;

    /** Whether it belongs to a function round this one. */
    public final boolean isCaptured;

    private final int start;
    int end = END_OF_FUNCTION;

    LocalVariable(String name, Storage storage, @Nullable ValueModel type, boolean isCaptured, int start) {
        this.name = name;
        this.storage = storage;
        this.type = type;
        this.isCaptured = isCaptured;
        this.start = start;
    }

    /** Tells whether the variable is in scope just before an instruction runs. */
    public boolean isInScope(int pc) {
        return start <= pc && pc < end;
    }
}
