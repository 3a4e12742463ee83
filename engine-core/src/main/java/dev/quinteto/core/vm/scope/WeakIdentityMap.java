package dev.quinteto.core.vm.scope;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Attaches values to the host's objects without keeping the objects alive or calling their {@code equals}. It is
 * thread-safe. A value must not refer to its key.
 */
public final class WeakIdentityMap<K, V> {
    private final Map<Key<K>, V> entries = new ConcurrentHashMap<>();
    private final ReferenceQueue<K> collected = new ReferenceQueue<>();

    public @Nullable V get(K key) {
        return entries.get(new Key<>(key, null));
    }

    /** Gives each value whose key has not been collected. */
    public void forEachValue(Consumer<V> action) {
        entries.forEach((key, value) -> {
            if (!key.refersTo(null)) {
                action.accept(value);
            }
        });
    }

    /** Gives the value that is attached afterwards. */
    public V putIfAbsent(K key, V value) {
        return putIfAbsent(newKey(key), value);
    }

    /**
     * A weak reference that can serve as a key of this map. A value that refers weakly to its key can share this
     * reference.
     */
    Key<K> newKey(K key) {
        return new Key<>(key, collected);
    }

    V putIfAbsent(Key<K> key, V value) {
        for (Reference<? extends K> gone = collected.poll(); gone != null; gone = collected.poll()) {
            entries.remove((Key<?>) gone);
        }
        V earlier = entries.putIfAbsent(key, value);
        return earlier != null ? earlier : value;
    }

    boolean replace(Key<K> key, V expected, V value) {
        return entries.replace(key, expected, value);
    }

    static final class Key<K> extends WeakReference<K> {
        private final int hash;

        private Key(K key, @Nullable ReferenceQueue<K> queue) {
            super(key, queue);
            this.hash = System.identityHashCode(key);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object key = get();
            return this == other || (key != null && other instanceof Key<?> that && key == that.get());
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
