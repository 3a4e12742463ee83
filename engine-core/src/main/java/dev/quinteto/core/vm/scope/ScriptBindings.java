package dev.quinteto.core.vm.scope;

import static java.util.Objects.requireNonNull;

import dev.quinteto.UncheckedScriptException;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.settings.SettingsReader;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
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
        return Namespace.orNull(previous);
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
        return variable == null ? null : Namespace.orNull(export(variable));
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
        return new Keys(true);
    }

    @Override
    public Collection<@Nullable Object> values() {
        return new Values(true);
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return new Entries(true);
    }

    /** Leaves the settings out, since a script that is handed the Bindings can have Java print them in many ways. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (String name : new Keys(false)) {
            Object value = get(name);
            text.add(name + "=" + (value == this ? "(this Map)" : value));
        }
        return text.toString();
    }

    /** Does as {@link #put}, without converting the previous value. */
    public void set(String name, @Nullable Object value) {
        namespace.variable(checked(name)).put(value);
    }

    private static @Nullable Object export(Variable variable) {
        try {
            return variable.toJava();
        } catch (ScriptError tooLarge) {
            if (variable.held instanceof Cell owner && owner.runner.meter() instanceof Run) {
                // The run that has called the host is past a limit, and fails with that error.
                throw tooLarge;
            }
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

    /** The keys, values or entries of our Bindings. */
    public interface View {
        /** The same view, as a script may have it. */
        Collection<?> withoutSettings();
    }

    private final class Keys extends AbstractSet<String> implements View {
        private final boolean withSettings;

        Keys(boolean withSettings) {
            this.withSettings = withSettings;
        }

        @Override
        public boolean contains(@Nullable Object key) {
            return key instanceof String name
                    && !name.isEmpty()
                    && (withSettings || !SettingsReader.isKey(name))
                    && containsKey(name);
        }

        @Override
        public int size() {
            return namespace.names(withSettings).size();
        }

        @Override
        public Iterator<String> iterator() {
            return new Listing<>(withSettings, name -> name);
        }

        @Override
        public Collection<?> withoutSettings() {
            return new Keys(false);
        }
    }

    private final class Values extends AbstractCollection<@Nullable Object> implements View {
        private final boolean withSettings;

        Values(boolean withSettings) {
            this.withSettings = withSettings;
        }

        @Override
        public int size() {
            return namespace.names(withSettings).size();
        }

        @Override
        public Iterator<@Nullable Object> iterator() {
            return new Listing<@Nullable Object>(withSettings, ScriptBindings.this::get);
        }

        @Override
        public Collection<?> withoutSettings() {
            return new Values(false);
        }
    }

    private final class Entries extends AbstractSet<Map.Entry<String, @Nullable Object>> implements View {
        private final boolean withSettings;

        Entries(boolean withSettings) {
            this.withSettings = withSettings;
        }

        @Override
        public int size() {
            return namespace.names(withSettings).size();
        }

        @Override
        public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
            return new Listing<>(withSettings, LiveEntry::new);
        }

        @Override
        public Collection<?> withoutSettings() {
            return new Entries(false);
        }
    }

    /** Goes through the names that had a value when it was made. */
    private final class Listing<T extends @Nullable Object> implements Iterator<T> {
        private final Iterator<String> names;
        private final Function<String, T> element;
        private @Nullable String last;

        Listing(boolean withSettings, Function<String, T> element) {
            List<String> sorted = namespace.names(withSettings);
            sorted.sort(null);
            this.names = sorted.iterator();
            this.element = element;
        }

        @Override
        public boolean hasNext() {
            return names.hasNext();
        }

        @Override
        public T next() {
            last = names.next();
            return element.apply(last);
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
