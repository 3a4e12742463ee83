package dev.quinteto.core.vm.scope;

import static java.util.Objects.requireNonNull;

import dev.quinteto.UncheckedScriptException;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.source.Source;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/** Our own Bindings: a live, thread-safe view of a {@link Namespace}, tied to no engine. Keys come in sorted order. */
public final class ScriptBindings extends AbstractMap<String, @Nullable Object> implements Bindings {
    private final Namespace namespace = new Namespace();

    public Namespace namespace() {
        return namespace;
    }

    @Override
    public @Nullable Object put(String name, @Nullable Object value) {
        Variable variable = namespace.variable(checked(name));
        Object previous = export(variable);
        variable.put(value);
        return previous == Variable.ABSENT ? null : previous;
    }

    @Override
    public void putAll(Map<? extends String, ? extends @Nullable Object> values) {
        for (Map.Entry<? extends String, ? extends @Nullable Object> entry : values.entrySet()) {
            set(entry.getKey(), entry.getValue());
        }
    }

    @Override
    public @Nullable Object get(Object key) {
        Variable variable = namespace.find(checked(key));
        Object value = variable == null ? null : export(variable);
        return value == Variable.ABSENT ? null : value;
    }

    @Override
    public boolean containsKey(Object key) {
        Variable variable = namespace.find(checked(key));
        return variable != null && variable.isPresent();
    }

    @Override
    public @Nullable Object remove(Object key) {
        return containsKey(key) ? put((String) key, Variable.ABSENT) : null;
    }

    @Override
    public void clear() {
        namespace.clear();
    }

    /** Unlike the Bindings themselves, the set can be asked about any object, as other sets can. */
    @Override
    public Set<String> keySet() {
        Set<String> keys = super.keySet();
        return new AbstractSet<>() {
            @Override
            public boolean contains(@Nullable Object key) {
                return key instanceof String name && !name.isEmpty() && containsKey(name);
            }

            @Override
            public int size() {
                return keys.size();
            }

            @Override
            public Iterator<String> iterator() {
                return keys.iterator();
            }

            @Override
            public void clear() {
                keys.clear();
            }
        };
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return namespace.names().size();
            }

            @Override
            public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
                List<String> names = namespace.names();
                names.sort(null);
                return new Entries(names.iterator());
            }
        };
    }

    /** Does as {@link #put}, without converting the previous value. */
    public void set(String name, @Nullable Object value) {
        namespace.variable(checked(name)).put(value);
    }

    private static @Nullable Object export(Variable variable) {
        try {
            return variable.toJava();
        } catch (ScriptError tooLarge) {
            throw new UncheckedScriptException(
                    tooLarge.toException(new Source(Source.UNNAMED, ""), Source.NO_POSITION, Locale.ENGLISH));
        }
    }

    /** Throws what {@link Bindings} prescribes for a key that is null, empty or no string. */
    private static String checked(Object key) {
        String name = (String) requireNonNull(key, "key");
        if (name.isEmpty()) {
            throw new IllegalArgumentException("a key cannot be empty");
        }
        return name;
    }

    private final class Entries implements Iterator<Map.Entry<String, @Nullable Object>> {
        private final Iterator<String> names;
        private @Nullable String last;

        Entries(Iterator<String> names) {
            this.names = names;
        }

        @Override
        public boolean hasNext() {
            return names.hasNext();
        }

        @Override
        public Map.Entry<String, @Nullable Object> next() {
            last = names.next();
            return new LiveEntry(last);
        }

        @Override
        public void remove() {
            if (last == null) {
                throw new IllegalStateException("there is no entry to remove");
            }
            set(last, Variable.ABSENT);
            last = null;
        }
    }

    /** Converts its value only when asked, so that listing the keys copies nothing. */
    private final class LiveEntry implements Map.Entry<String, @Nullable Object> {
        private final String name;

        LiveEntry(String name) {
            this.name = name;
        }

        @Override
        public String getKey() {
            return name;
        }

        @Override
        public @Nullable Object getValue() {
            return get(name);
        }

        @Override
        public @Nullable Object setValue(@Nullable Object value) {
            return put(name, value);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return new SimpleImmutableEntry<>(this).equals(other);
        }

        @Override
        public int hashCode() {
            return new SimpleImmutableEntry<>(this).hashCode();
        }

        @Override
        public String toString() {
            return name + "=" + getValue();
        }
    }
}
