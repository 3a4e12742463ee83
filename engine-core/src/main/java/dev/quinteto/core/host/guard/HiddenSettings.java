package dev.quinteto.core.host.guard;

import dev.quinteto.core.vm.scope.ScriptBindings;
import dev.quinteto.core.vm.settings.SettingsReader;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/** A read-only view of Bindings without the settings, through which a script lists, counts, prints and compares them. */
public final class HiddenSettings extends AbstractMap<String, @Nullable Object> {
    private final Bindings bindings;

    private HiddenSettings(Bindings bindings) {
        this.bindings = bindings;
    }

    /** Gives Bindings, or a view of our own Bindings, without the settings; any other value as it is. */
    public static Object from(Object value) {
        if (value instanceof Bindings bindings) {
            return new HiddenSettings(bindings);
        }
        return value instanceof ScriptBindings.View view ? view.withoutSettings() : value;
    }

    private static boolean isVisible(@Nullable Object key) {
        return key instanceof String name && !name.isEmpty() && !SettingsReader.isKey(name);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return isVisible(key) && bindings.containsKey(key);
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return isVisible(key) ? bindings.get(key) : null;
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return (int) entries().count();
            }

            @Override
            public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
                return entries().iterator();
            }
        };
    }

    private Stream<Map.Entry<String, @Nullable Object>> entries() {
        return bindings.entrySet().stream().filter(entry -> isVisible(entry.getKey()));
    }
}
