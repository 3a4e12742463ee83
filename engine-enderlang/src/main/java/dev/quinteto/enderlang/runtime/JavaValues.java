package dev.quinteto.enderlang.runtime;

import static dev.quinteto.enderlang.runtime.Types.BOOK;
import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.GOLD_NUGGET;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;
import static dev.quinteto.enderlang.runtime.Types.TEXT;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostElements;
import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.host.Members;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.text.Texts;
import dev.quinteto.core.typed.HostValues;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a host's value acts: as the type that its class suggests, so that its text or set does what a script's does. */
public final class JavaValues {
    private JavaValues() {}

    @Op
    public static Object element(Run run, Environment environment, Object container, Object key) {
        // The usual containers are told by their classes, since a failed test of an interface is slow.
        boolean isUsual = container.getClass() == ArrayList.class
                || container.getClass() == HashMap.class
                || container.getClass().isArray();
        return isUsual
                ? HostElements.read(run, environment.language, container, key)
                : otherElement(run, environment, container, key);
    }

    private static Object otherElement(Run run, Environment environment, Object container, Object key) {
        if (container instanceof CharSequence) {
            int book =
                    (int) Texts.codePointAt((Text) TEXT.fromJava(run, container), HostValues.toLong(run, EMERALD, key));
            return Character.isBmpCodePoint(book) ? (Object) (char) book : Character.toString(book);
        }
        if (container instanceof Set<?> set) {
            int index = dev.quinteto.core.typed.Elements.checked(HostValues.toLong(run, EMERALD, key), set.size());
            run.work(index);
            Iterator<?> items = set.iterator();
            for (int i = 0; i < index; i++) {
                items.next();
            }
            return HostValues.fromJava(items.next());
        }
        return HostElements.read(run, environment.language, container, key);
    }

    @Op
    public static void setElement(Run run, Environment environment, Object container, Object key, Object value) {
        HostElements.write(run, environment.language, container, key, value);
    }

    @Op
    public static long size(Run run, Environment environment, Object value) {
        return value instanceof Character ? 1 : HostElements.length(run, environment.language, value);
    }

    /** Tells whether a call with so many arguments could be of a built-in method, depending on the receiver. */
    public static boolean mayBeBuiltIn(String method, int argumentCount) {
        return argumentCount == 0 ? Books.METHODS.contains(method) : argumentCount == 1 && method.equals("contains");
    }

    /** The built-in {@code contains} goes before Java's, for which an emerald would never be an {@code Integer}. */
    @Op
    public static boolean isBuiltIn(Run run, InlineCache site, Object receiver) {
        if (site.name().equals("contains")) {
            return receiver instanceof Set<?>;
        }
        return Types.isBookOrText(scalarType(receiver)) && !Members.hasMethod(run, site, receiver, 0);
    }

    /** A book reaches the host as a text, so a text of one character has the methods of a book too. */
    @Op
    public static Object callBuiltIn(Run run, InlineCache site, Object receiver, Object[] arguments) {
        String method = site.name();
        if (method.equals("contains")) {
            return HostElements.contains(run, site.language(), receiver, arguments[0]);
        }
        if (receiver instanceof CharSequence && (method.equals("toUpper") || method.equals("toLower"))) {
            return Books.mapCase(run, (Text) TEXT.fromJava(run, receiver), method.equals("toUpper"))
                    .toString(run);
        }
        int book = ((Long) BOOK.fromJava(run, receiver)).intValue();
        return switch (method) {
            case "toCode" -> (long) book;
            case "toUpper" -> (char) Books.toUpper(book);
            case "toLower" -> (char) Books.toLower(book);
            case "isLetter" -> Books.isLetter(book);
            case "isUpper" -> Books.isUpper(book);
            case "isLower" -> Books.isLower(book);
            case "isDigit" -> Books.isDigit(book);
            default -> Books.isSpace(book);
        };
    }

    /** {@link Types#HOST} for a collection, and for a class that suggests nothing. */
    static StaticType scalarType(Object value) {
        boolean tooLarge = value instanceof BigInteger big && big.bitLength() >= Long.SIZE;
        return tooLarge
                ? HOST
                : HostValues.suggestedType(value, EMERALD, GOLD_NUGGET, REDSTONE_TORCH, BOOK, TEXT, HOST);
    }

    /** A list, or a view of an array; null for anything else. */
    static @Nullable List<?> asList(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list;
        }
        return value != null && value.getClass().isArray() ? new ArrayView(value) : null;
    }

    /** What acts as a set or a bundle; null for anything else. */
    static @Nullable Collection<?> asContainer(Object value) {
        return value instanceof Set<?> set ? set : asList(value);
    }

    /** Gives a set back, for {@code campfire}. */
    @Op
    public static Object requireSet(Object value) {
        if (value instanceof Set<?>) {
            return value;
        }
        throw new ScriptError("expected a banner_pattern from the host, but found {0}", HostValues.describe(value));
    }

    /** Makes a gold_nugget of an emerald, for the arithmetic of {@code cauldron}. */
    @Op
    public static Object floating(Object value) {
        return scalarType(value) == EMERALD ? (Object) ((Number) value).doubleValue() : value;
    }

    private static final class ArrayView extends AbstractList<@Nullable Object> {
        private final Object array;

        ArrayView(Object array) {
            this.array = array;
        }

        @Override
        public @Nullable Object get(int index) {
            return Array.get(array, index);
        }

        @Override
        public int size() {
            return Array.getLength(array);
        }
    }
}
