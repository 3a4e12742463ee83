package dev.quinteto.devanix.check;

import dev.quinteto.core.typed.StaticType;
import java.util.List;

/** What a call needs to know of a function. A later function with an equal header takes an earlier one's place. */
public record Header(StaticType result, List<Parameter> parameters) {
    public record Parameter(StaticType type, boolean byReference, boolean readOnly) {
        /** An array, box or union keeps its storage for life, so it can stand for its own place. */
        public boolean takesPlace() {
            return byReference && !type.isMutable();
        }
    }
}
