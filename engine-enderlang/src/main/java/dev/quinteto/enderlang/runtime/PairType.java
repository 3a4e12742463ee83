package dev.quinteto.enderlang.runtime;

import static dev.quinteto.enderlang.runtime.Types.PUMPKIN;

import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.value.JavaCopies;
import dev.quinteto.core.value.Preview;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The compass or the pumpkin. Java sees either as a list of two numbers. */
final class PairType extends StaticType {
    private static final int LIST_BYTES = 64;

    private static final Pair ZERO = new Pair(0, 0);

    private final String name;

    PairType(String name) {
        super(Type.REFERENCE);
        this.name = name;
    }

    @Override
    public Object zero(Meter meter) {
        return ZERO;
    }

    @Override
    public Object fromJava(Meter meter, @Nullable Object value) {
        List<?> parts = JavaValues.asList(value);
        if (parts == null
                || parts.size() != 2
                || !(parts.get(0) instanceof Number first && parts.get(1) instanceof Number second)) {
            throw typeMismatch(value);
        }
        BuiltIns.chargeBox(meter);
        return this == PUMPKIN
                ? Pairs.pumpkin(first.doubleValue(), second.doubleValue())
                : new Pair(first.doubleValue(), second.doubleValue());
    }

    @Override
    public Object toJava(Meter meter, Object value) {
        meter.allocate(LIST_BYTES);
        Pair pair = (Pair) value;
        List<@Nullable Object> copy = JavaCopies.newList(2);
        copy.add(pair.first());
        copy.add(pair.second());
        return copy;
    }

    @Override
    public String toString() {
        return name;
    }

    @Override
    public void preview(Object value, Preview out) {
        out.append(Printer.print(new Meter(), value, this).toString());
    }
}
