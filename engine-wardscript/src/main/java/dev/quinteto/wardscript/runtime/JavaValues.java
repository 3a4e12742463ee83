package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.ScriptContainer;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.text.HostText;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.BuiltInHandle;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How values cross from and to Java. What holds no other value is done here, without making a converter. */
public final class JavaValues {
    private JavaValues() {}

    public static Object fromJava(Meter meter, Language language, @Nullable Object java) {
        if (java instanceof Number number) {
            return toByte(number);
        }
        if (java instanceof String text) {
            return Literals.text(meter, text);
        }
        return isList(java) ? new ListsFromJava(meter, language).convert(java) : fromOther(meter, language, java);
    }

    /** A list of the library is not copied, or nothing could be added to it. */
    static boolean isList(@Nullable Object java) {
        return java != null
                && ((java instanceof List<?> && !(java instanceof ScriptContainer))
                        || java.getClass().isArray());
    }

    private static Object fromOther(Meter meter, Language language, @Nullable Object java) {
        if (java == null) {
            return Nil.VALUE;
        }
        if (java instanceof Boolean truth) {
            return Bytes.of(truth.booleanValue());
        }
        if (java instanceof NodeMap map) {
            return map.node;
        }
        if (java instanceof BuiltInHandle handle && handle.language == language) {
            return handle.builtIn;
        }
        if (java instanceof Character) {
            return Literals.text(meter, java.toString());
        }
        return java instanceof CharSequence text ? ofHostText(meter, HostText.of(text)) : java;
    }

    private static Object ofHostText(Meter meter, HostText text) {
        return Literals.text(meter, text.snapshot()) instanceof Node link
                ? Node.of(meter, link.shape, link.first, link.second, text)
                : Nil.VALUE;
    }

    /** Tells, at no charge, whether a value is certain to reach Java as a {@code String}. */
    public static boolean isPlainString(Object value) {
        return Chain.isPackedString(value) && hostTextOf(value) == null;
    }

    public static @Nullable HostText hostTextOf(Object value) {
        return value instanceof Node node ? node.hostText() : null;
    }

    private static Object toByte(Number number) {
        double value = number.doubleValue();
        int whole = (int) value & Bytes.MASK;
        if (whole != value || (number instanceof BigDecimal exact && exact.compareTo(BigDecimal.valueOf(whole)) != 0)) {
            throw new ScriptError("expected a byte from 0 to 255 from the host, but found {0}", number);
        }
        return Bytes.of(whole);
    }

    public static @Nullable Object toJava(Meter meter, Language language, Object value) {
        if (value instanceof Long number) {
            return number.intValue();
        }
        if (value instanceof Node node) {
            return HostPaths.toJava(meter, language, node);
        }
        if (value == Nil.VALUE) {
            return null;
        }
        return Native.isInstance(value) ? new BuiltInHandle(meter, language, ((Native) value).label(), value) : value;
    }

    /** The second form that a value has for a parameter of some type; null if it has none. */
    public static @Nullable Object coerce(Meter meter, Language language, Object value, Class<?> target) {
        if (target == boolean.class || target == Boolean.class) {
            return value instanceof Long ? Operators.isTrue(value) : null;
        }
        if (target == String.class || target == CharSequence.class) {
            if (value instanceof Node node) {
                return new NodesToJava(meter, language).asString(node, false);
            }
            return value == Nil.VALUE ? "" : null;
        }
        boolean takesList =
                target.isArray() || (Iterable.class.isAssignableFrom(target) && target.isAssignableFrom(List.class));
        return takesList && value instanceof Node node ? new NodesToJava(meter, language).asLooseList(node) : null;
    }

    public static boolean isNode(Object java) {
        return java instanceof NodeMap;
    }

    /** The script function in a member of a node's Java form; null if there is none. */
    public static @Nullable Closure method(Object java, String name) {
        return java instanceof NodeMap map && map.node.find(name) instanceof Closure function ? function : null;
    }
}
