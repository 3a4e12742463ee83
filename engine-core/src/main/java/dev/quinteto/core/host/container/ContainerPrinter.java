package dev.quinteto.core.host.container;

import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.host.guard.HiddenSettings;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Numerals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Writes what {@code toString} gives for the JDK's containers and large numbers, but under a meter, since a script can
 * fill a container with a huge number or with the same list a billion times over. Unlike the JDK's, this printing ends
 * on any cyclic container.
 */
public final class ContainerPrinter {
    private final Meter meter;
    private final StringBuilder out = new StringBuilder();
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>(2));

    private ContainerPrinter(Meter meter) {
        this.meter = meter;
    }

    /** Gives null for a value whose own {@code toString} must be called. */
    public static @Nullable String textOf(Meter meter, @Nullable Object value) {
        if (value instanceof BigInteger integer) {
            return Numerals.format(meter, integer);
        }
        if (value instanceof BigDecimal decimal && Containers.isLargeScalar(decimal)) {
            return textOfLarge(meter, decimal);
        }
        if (value == null || !Containers.hasStandard(value, "toString")) {
            return null;
        }
        ContainerPrinter printer = new ContainerPrinter(meter);
        printer.appendContainer(value);
        return printer.out.toString();
    }

    /** Follows {@link BigDecimal#toString}, for a number of more than one digit. */
    private static String textOfLarge(Meter meter, BigDecimal decimal) {
        String digits = Numerals.format(meter, decimal.unscaledValue().abs());
        StringBuilder text = new StringBuilder(digits);
        long exponent = digits.length() - 1L - decimal.scale();
        if (decimal.scale() < 0 || exponent < -6) {
            text.insert(1, '.').append(exponent < 0 ? "E" : "E+").append(exponent);
        } else if (exponent < 0) {
            text.insert(0, "0." + "0".repeat((int) -exponent - 1));
        } else if (decimal.scale() > 0) {
            text.insert((int) exponent + 1, '.');
        }
        return (decimal.signum() < 0 ? text.insert(0, '-') : text).toString();
    }

    private void appendPart(Object container, @Nullable Object part) {
        meter.step();
        if (part == container && container instanceof Map<?, ?>) {
            append("(this Map)");
        } else if (part == container && container instanceof Collection<?>) {
            append("(this Collection)");
        } else if (part != null && Containers.hasStandard(part, "toString")) {
            appendContainer(part);
        } else {
            out.append(HostObjects.text(meter, part));
        }
    }

    private void appendContainer(Object container) {
        if (!open.add(container)) {
            append(container instanceof Map<?, ?> ? "{...}" : container instanceof Collection<?> ? "[...]" : "...");
            return;
        }
        Object visible = HiddenSettings.from(container);
        if (visible instanceof Map<?, ?> map) {
            appendAll(container, "{", map.entrySet(), "}");
        } else if (visible instanceof Collection<?> elements) {
            appendAll(container, "[", elements, "]");
        } else if (visible instanceof Map.Entry<?, ?> entry) {
            appendEntry(container, entry);
        } else if (visible instanceof Optional<?> optional && optional.isPresent()) {
            appendAll(container, "Optional[", Collections.singleton(optional.get()), "]");
        } else if (visible instanceof AtomicReference<?> reference) {
            appendPart(container, reference.get());
        } else {
            append(visible.toString());
        }
        open.remove(container);
    }

    private void appendAll(Object container, String opening, Collection<?> parts, String closing) {
        append(opening);
        String separator = "";
        for (Object part : Containers.stable(parts)) {
            append(separator);
            separator = ", ";
            if (container instanceof Map<?, ?> && part instanceof Map.Entry<?, ?> entry) {
                appendEntry(container, entry);
            } else {
                appendPart(container, part);
            }
        }
        append(closing);
    }

    private void appendEntry(Object container, Map.Entry<?, ?> entry) {
        appendPart(container, entry.getKey());
        append("=");
        appendPart(container, entry.getValue());
    }

    private void append(String text) {
        meter.allocate(text.length());
        out.append(text);
    }
}
