package dev.quinteto.core.ir;

import dev.quinteto.core.value.Conversion;
import java.util.List;

/** How the arguments and the result of a statically typed function cross from and to Java. */
public record Signature(List<? extends Conversion> parameters, Conversion result) {
    public Signature {
        parameters = List.copyOf(parameters);
    }
}
