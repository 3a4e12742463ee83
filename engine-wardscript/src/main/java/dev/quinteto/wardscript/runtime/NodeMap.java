package dev.quinteto.wardscript.runtime;

import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.host.container.ContainerEquality;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.value.ScriptView;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Runner;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The live Java form of a node: its keys are fixed, and its values are converted as they are read and written. */
final class NodeMap extends AbstractMap<String, @Nullable Object> implements Serializable, ScriptView, Measurable {
    private static final long serialVersionUID = 1L;
    private static final int MAX_TEXT = 10_000;
    private static final int MAX_TEXT_DEPTH = 32;

    final transient Node node;

    private final transient Runner runner;
    private final transient Language language;

    NodeMap(Runner runner, Language language, Node node) {
        this.runner = runner;
        this.language = language;
        this.node = node;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return key instanceof String name && node.has(name);
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        Object value = key instanceof String name ? node.find(name) : null;
        return value == null ? null : JavaValues.toJava(runner.meter(), language, value);
    }

    /** Throws {@code IllegalArgumentException} if the node has no such member, or no script can hold the value. */
    @Override
    public @Nullable Object put(String key, @Nullable Object value) {
        Object previous = get(key);
        try {
            node.set(key, JavaValues.fromJava(runner.meter(), language, value));
        } catch (ScriptError unfit) {
            throw unfit.kind() == Kind.RUNTIME ? new IllegalArgumentException(unfit.getMessage()) : unfit;
        }
        return previous;
    }

    @Override
    public Set<String> keySet() {
        return node.shape.names();
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return node.shape.size();
            }

            @Override
            public Iterator<Entry<String, @Nullable Object>> iterator() {
                return keySet().stream().map(NodeMap.this::entry).iterator();
            }
        };
    }

    private Entry<String, @Nullable Object> entry(String name) {
        return new SimpleEntry<String, @Nullable Object>(name, get(name)) {
            @Override
            public @Nullable Object setValue(@Nullable Object value) {
                put(name, value);
                return super.setValue(value);
            }
        };
    }

    @Override
    public boolean showsTheSameAs(Object other) {
        return other instanceof NodeMap map && map.node == node;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return ContainerEquality.equal(runner.meter(), this, other);
    }

    @Override
    public int hashCode() {
        return ContainerEquality.hash(runner.meter(), this);
    }

    /** As a map's, but cut short where a node contains itself or the text grows long, since hosts log what they get. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        append(this, text, new ArrayList<>());
        return text.toString();
    }

    private void append(@Nullable Object value, StringBuilder text, List<Object> enclosing) {
        if (value instanceof NodeMap map) {
            appendAll(map.node, map.entrySet(), text.append('{'), enclosing).append('}');
        } else if (value instanceof List<?> list) {
            appendAll(new Object(), list, text.append('['), enclosing).append(']');
        } else if (value instanceof Entry<?, ?> entry) {
            append(entry.getValue(), text.append(entry.getKey()).append('='), enclosing);
        } else {
            text.append(HostObjects.text(runner.meter(), value));
        }
    }

    private StringBuilder appendAll(Object identity, Iterable<?> parts, StringBuilder text, List<Object> enclosing) {
        boolean isCut = enclosing.contains(identity) || enclosing.size() >= MAX_TEXT_DEPTH;
        enclosing.add(identity);
        String separator = "";
        for (Object part : parts) {
            text.append(separator);
            if (isCut || text.length() > MAX_TEXT) {
                text.append("...");
                break;
            }
            append(part, text, enclosing);
            separator = ", ";
        }
        enclosing.remove(enclosing.size() - 1);
        return text;
    }

    @Override
    public void measure(Footprint footprint) {
        footprint.add(node);
    }

    /** Java serialization writes a plain map, which can be read back without the engine. */
    private Object writeReplace() {
        return PlainCopier.copy(this);
    }
}
