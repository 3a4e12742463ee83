package dev.quinteto.hasya.runtime;

import dev.quinteto.core.source.Message;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The built-in functions. Each is its own value, except for those that {@link #callsBack call back}. */
@SuppressWarnings("ImmutableEnumChecker") // A Message is immutable.
public enum BuiltIn {
    MOSTRAR(0, Integer.MAX_VALUE),
    INGRESAR(0, 1),
    LARGO(1, 1),
    REVERSED(1, 1),
    INVERTIR(1, 1),
    RANGO(1, 3),
    MATRIZ(2, 2),
    ENUMERAR(1, 1),
    TODOS(1, 1),
    ALGUNO(1, 1),
    MAPEAR(2, 2),
    FILTRAR(2, 2),
    LISTA(1, 1),
    RELU(1, 1),
    APLANAR(1, 1),
    ENTERO(1, 1),
    DECIMAL(1, 1),
    CADENA(1, 1);

    private static final List<BuiltIn> ALL = List.of(values());

    private final String spelling = name().toLowerCase(Locale.ROOT);

    // The errors for an argument of the wrong kind, each with an open placeholder for what was found.
    final Message needsNumber = Message.of("expected a number for '{0}', but found {1}", spelling);
    final Message needsSequence = Message.of("expected a list or a string for '{0}', but found {1}", spelling);

    private final int least;
    private final int most;

    BuiltIn(int least, int most) {
        this.least = least;
        this.most = most;
    }

    public static @Nullable BuiltIn named(String name) {
        for (BuiltIn builtIn : ALL) {
            if (builtIn.spelling.equals(name)) {
                return builtIn;
            }
        }
        return null;
    }

    public String spelling() {
        return spelling;
    }

    /** Such a built-in is written in IR, and its value is a closure whose details are this constant. */
    public boolean callsBack() {
        return this == MAPEAR || this == FILTRAR;
    }

    public boolean accepts(int count) {
        return count >= least && count <= most;
    }

    void requireArguments(int count) {
        if (!accepts(count)) {
            throw Errors.argumentCount(spelling, least, most, count);
        }
    }
}
