package dev.quinteto.enderlang.runtime;

import dev.quinteto.core.ir.Signature;
import dev.quinteto.core.run.Conversion;
import dev.quinteto.core.typed.StaticType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What callers know of a routine, and so its declaration in the Bindings.
 *
 * @param hooks for each parameter, whether it is a {@code tripwire_hook}
 */
public record Header(List<StaticType> parameters, List<Boolean> hooks, StaticType result) {
    public Header {
        parameters = List.copyOf(parameters);
        hooks = List.copyOf(hooks);
    }

    public Signature signature() {
        List<Conversion> conversions = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            conversions.add(hooks.get(i) ? parameters.get(i).byReference() : parameters.get(i));
        }
        return new Signature(conversions, result);
    }

    // Written out, since the generated methods are slow to link in a new JVM.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Header header
                && parameters.equals(header.parameters)
                && hooks.equals(header.hooks)
                && result.equals(header.result);
    }

    @Override
    public int hashCode() {
        return parameters.hashCode() * 31 + result.hashCode();
    }
}
