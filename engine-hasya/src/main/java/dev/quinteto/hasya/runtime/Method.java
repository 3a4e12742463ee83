package dev.quinteto.hasya.runtime;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The methods of lists and of strings. */
@SuppressWarnings("ImmutableEnumChecker") // A Message is immutable.
public enum Method {
    AGREGAR(Of.LISTS, 1, 1),
    EXTENDER(Of.LISTS, 1, 1),
    INSERTAR(Of.LISTS, 2, 2),
    INSERTARLISTA(Of.LISTS, 2, 2),
    QUITAR(Of.LISTS, 0, 1),
    ELIMINAR(Of.LISTS, 1, 1),
    LIMPIAR(Of.LISTS, 0, 0),
    REVERTIR(Of.LISTS, 0, 0),
    ORDENAR(Of.LISTS, 0, 0),
    COPIAR(Of.LISTS, 0, 0),
    INDICE(Of.LISTS, 1, 1),
    INDICES(Of.LISTS, 1, 1),
    CONTAR(Of.BOTH, 1, 1),
    MAYUSCULA(Of.STRINGS, 0, 0),
    MINUSCULA(Of.STRINGS, 0, 0),
    CAPITALIZAR(Of.STRINGS, 0, 0),
    SEPARAR(Of.STRINGS, 0, 1),
    JUNTAR(Of.STRINGS, 1, 1),
    REEMPLAZAR(Of.STRINGS, 2, 2),
    ENCONTRAR(Of.STRINGS, 1, 1),
    TERMINACON(Of.STRINGS, 1, 1),
    FORMATO(Of.STRINGS, 0, Integer.MAX_VALUE),
    ESDIGITO(Of.STRINGS, 0, 0),
    ESMAYUSCULA(Of.STRINGS, 0, 0),
    ESMINUSCULA(Of.STRINGS, 0, 0);

    private enum Of {
        LISTS,
        STRINGS,
        BOTH
    }

    private static final List<Method> ALL = List.of(values());

    final String spelling = name().toLowerCase(Locale.ROOT);

    // The errors for an argument of the wrong kind, each with an open placeholder for what was found.
    final Message needsInteger = Message.of("expected an integer for '{0}', but found {1}", spelling);
    final Message needsSequence = Message.of("expected a list or a string for '{0}', but found {1}", spelling);

    private final Of owners;
    private final int least;
    private final int most;

    Method(Of owners, int least, int most) {
        this.owners = owners;
        this.least = least;
        this.most = most;
    }

    public static @Nullable Method named(String name) {
        for (Method method : ALL) {
            if (method.spelling.equals(name)) {
                return method;
            }
        }
        return null;
    }

    static List<String> namesOn(Object receiver) {
        List<String> names = new ArrayList<>();
        for (Method method : ALL) {
            if (method.belongsTo(receiver)) {
                names.add(method.spelling);
            }
        }
        return names;
    }

    /** Tells whether the last argument is a sequence to go through. */
    boolean takesSequence() {
        return this == EXTENDER || this == INSERTARLISTA || this == JUNTAR;
    }

    boolean belongsTo(Object receiver) {
        return receiver instanceof HasyaList ? owners != Of.STRINGS : receiver instanceof Text && owners != Of.LISTS;
    }

    void requireArguments(int count) {
        if (count < least || count > most) {
            throw Errors.argumentCount(spelling, least, most, count);
        }
    }
}
