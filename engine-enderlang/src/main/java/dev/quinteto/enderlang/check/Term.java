package dev.quinteto.enderlang.check;

import dev.quinteto.core.typed.StaticType;
import org.jspecify.annotations.Nullable;

/**
 * A checked expression: its names are resolved, and every conversion is a node. Its type can still have open parts,
 * which {@link Inference#fixed} closes once the whole script is checked.
 *
 * <p>A chain of operators or suffixes is as deep here as it is long, but only along {@link Derived#subject()}. Whoever
 * walks a term follows that link in a loop.
 */
public sealed interface Term permits Term.Wrong, Primary, Derived {
    int position();

    StaticType type();

    /** Stands for an expression whose error has been reported. Asking for its type silently gives up on its user too. */
    record Wrong(int position) implements Term {
        @Override
        public StaticType type() {
            throw new Mistake();
        }
    }

    /** Tells whether this can be assigned to. */
    default boolean isPlace() {
        Term whole = this;
        while (whole instanceof Derived.Part part) {
            whole = part.subject();
        }
        return whole instanceof Derived.HostPlace || (whole instanceof Primary.Read read && !read.variable().constant);
    }

    /** The variable whose value this is, or is a part of; null if the value is made anew, and so needs no copy. */
    default @Nullable Variable owner() {
        Term whole = this;
        while (whole instanceof Derived.Part || (whole instanceof Derived.As as && !as.crossesToOrFromHost())) {
            whole = ((Derived) whole).subject();
        }
        return whole instanceof Primary.Read read ? read.variable() : null;
    }
}
