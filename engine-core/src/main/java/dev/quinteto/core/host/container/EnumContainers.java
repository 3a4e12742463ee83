package dev.quinteto.core.host.container;

import dev.quinteto.core.host.convert.Target;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** Finds the enum that an {@code EnumMap} or an {@code EnumSet} is for, which neither class has a method to tell. */
final class EnumContainers {
    private EnumContainers() {}

    /** Gives {@link Target#OBJECT} for any other container. */
    static Target keyTypeOf(Object container) {
        if (container instanceof EnumSet<?> set) {
            return typeOfFirst(set.isEmpty() ? EnumSet.complementOf(set) : set);
        }
        if (container instanceof EnumMap<?, ?> map) {
            return map.isEmpty() ? serializedKeyType(new EnumMap<>(map)) : typeOfFirst(map.keySet());
        }
        return Target.OBJECT;
    }

    private static Target typeOfFirst(Collection<? extends Enum<?>> constants) {
        return constants.isEmpty()
                ? Target.OBJECT
                : Target.of(constants.iterator().next().getDeclaringClass());
    }

    /** An empty map shows its key type only in its serialized form, in which the key type is the only enum class. */
    private static Target serializedKeyType(EnumMap<?, ?> empty) {
        try (EnumFinder finder = new EnumFinder()) {
            finder.writeObject(empty);
            return finder.found == null ? Target.OBJECT : Target.of(finder.found);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class EnumFinder extends ObjectOutputStream {
        @Nullable
        Class<?> found;

        EnumFinder() throws IOException {
            super(OutputStream.nullOutputStream());
        }

        @Override
        protected void annotateClass(Class<?> type) {
            found = type.isEnum() ? type : found;
        }
    }
}
