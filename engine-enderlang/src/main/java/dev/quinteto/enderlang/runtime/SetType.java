package dev.quinteto.enderlang.runtime;

import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.value.JavaCopies;
import dev.quinteto.core.value.Pages;
import dev.quinteto.core.value.Preview;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@code banner_pattern} of one element type. Its values are {@link OrderedSet}s. */
public final class SetType extends StaticType {
    public final StaticType element;

    public SetType(StaticType element) {
        super(Type.REFERENCE);
        this.element = element;
    }

    @Override
    public Object zero(Meter meter) {
        return new OrderedSet(meter);
    }

    @Override
    public boolean isMutable() {
        return true;
    }

    @Override
    public boolean isProvisional() {
        return element.isProvisional();
    }

    @Override
    public int depth() {
        return 1;
    }

    @Override
    public Object copy(Meter meter, Object value) {
        return new OrderedSet(meter).addAll(meter, (OrderedSet) value);
    }

    @Override
    public Object fromJava(Meter meter, @Nullable Object value) {
        Collection<?> items = value instanceof Collection<?> collection ? collection : JavaValues.asList(value);
        if (items == null) {
            throw typeMismatch(value);
        }
        OrderedSet set = new OrderedSet(meter);
        for (Object item : items) {
            set.add(meter, element.fromJava(meter, item));
        }
        return set;
    }

    @Override
    public Object toJava(Meter meter, Object value) {
        OrderedSet set = (OrderedSet) value;
        Set<@Nullable Object> copy = JavaCopies.newSet();
        for (int i = 0; i < set.size(); i++) {
            meter.allocate(OrderedSet.ENTRY_BYTES);
            copy.add(element.toJava(meter, set.get(meter, i)));
        }
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SetType set && set.element == element;
    }

    @Override
    public int hashCode() {
        return element.hashCode() + 1;
    }

    @Override
    public String toString() {
        return describe().toString();
    }

    @Override
    public Message describe() {
        return Message.of("banner_pattern of {0}", element);
    }

    @Override
    public void preview(Object set, Preview out) {
        out.children(this, set, '{', '}');
    }

    @Override
    public int childCount(Object set) {
        return ((OrderedSet) set).size();
    }

    @Override
    public boolean isIndexed(Object set) {
        return true;
    }

    @Override
    public List<Child> children(Object set, int start, int count) {
        Meter unlimited = new Meter();
        return Pages.of(childCount(set), start, count, i -> Child.at(i, ((OrderedSet) set).get(unlimited, i), element));
    }
}
