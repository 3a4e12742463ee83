package dev.quinteto.wardscript.runtime;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.text.HostText;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.value.Nil;
import dev.quinteto.wardscript.advice.WardScriptPhrasebook;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A node. Its first members are fields, so that links and tree nodes are one small object each. A member can hold an
 * {@link Unmade}, which only the fields and {@code peek} show.
 */
public sealed class Node implements Measurable {
    public static final int INLINE_MEMBERS = 3;
    static final int BYTES = 32;

    /** The real size of a node of one member or two, which is charged as any other. */
    static final int NARROW_BYTES = 24;

    final Shape shape;
    Object first;
    Object second;

    /** A node of three members or more. Most have fewer, and a quarter less memory makes them that much faster. */
    private static final class Wide extends Node {
        Object third;
        final Object @Nullable [] more;

        Wide(Shape shape, Object first, Object second, Object third, Object @Nullable [] more) {
            super(shape, first, second);
            this.third = third;
            this.more = more;
        }

        void setBeyondSecond(int index, Object value) {
            if (index == 2) {
                third = value;
            } else {
                requireNonNull(more)[index - INLINE_MEMBERS] = value;
            }
        }
    }

    Node(Shape shape, Object first, Object second) {
        this.shape = shape;
        this.first = first;
        this.second = second;
    }

    static Node ofThree(Shape shape, Object first, Object second, Object third) {
        return new Wide(shape, first, second, third, null);
    }

    /** Charges and makes a node of any size. Values beyond the shape's names are hidden from scripts. */
    static Node of(Meter meter, Shape shape, Object... values) {
        int count = values.length;
        boolean overflows = count > INLINE_MEMBERS;
        meter.allocate(BYTES + (overflows ? 16 + 4L * count : 0));
        if (count < INLINE_MEMBERS) {
            return new Node(shape, values[0], count > 1 ? values[1] : Nil.VALUE);
        }
        Object[] more = overflows ? Arrays.copyOfRange(values, INLINE_MEMBERS, count) : null;
        return new Wide(shape, values[0], values[1], values[2], more);
    }

    /** Charges and makes a node for {@link Shape#withFunctions}, whose other members are nil. */
    static Node withFunctions(Meter meter, Shape shape, List<? extends Native> functions) {
        Object[] values = new Object[shape.size()];
        int others = values.length - functions.size();
        for (int i = 0; i < values.length; i++) {
            values[i] = i < others ? Nil.VALUE : functions.get(i - others);
        }
        return of(meter, shape, values);
    }

    final Object get(int index) {
        Object value = peek(index);
        return value instanceof Unmade ? make(index) : value;
    }

    /** As {@link #get(int)}, where a script can unpack a chain of any length. */
    final Object get(Meter meter, int index) {
        Object value = peek(index);
        return value instanceof Unmade unmade ? make(meter, index, unmade) : value;
    }

    private Object make(Meter meter, int index, Unmade unmade) {
        meter.retain((long) NARROW_BYTES * unmade.linksToMake());
        return make(index);
    }

    /** Threads that only read a shared string must all get the same links. */
    private synchronized Object make(int index) {
        if (peek(index) instanceof Unmade unmade) {
            set(index, unmade.make());
        }
        return peek(index);
    }

    final Object peek(int index) {
        if (index < 2) {
            return index == 0 ? first : second;
        }
        return index == 2 ? ((Wide) this).third : requireNonNull(((Wide) this).more)[index - INLINE_MEMBERS];
    }

    final void set(int index, Object value) {
        if (index == 0) {
            first = value;
        } else if (index == 1) {
            second = value;
        } else {
            ((Wide) this).setBeyondSecond(index, value);
        }
    }

    /** A copy of the members, by their names. */
    public final Map<String, Object> members() {
        Map<String, Object> members = new HashMap<>();
        for (String name : shape.names()) {
            members.put(name, get(name));
        }
        return members;
    }

    /** The host's object that this string was made from, which its first link keeps as a hidden value. */
    final @Nullable HostText hostText() {
        return this instanceof Wide wide && wide.third instanceof HostText text ? text : null;
    }

    boolean has(String name) {
        return shape.find(name) != null;
    }

    /** A member's value; null if there is no such member. */
    @Nullable
    Object find(String name) {
        Shape.Slot slot = shape.find(name);
        return slot == null ? null : get(slot.index());
    }

    Object get(String name) {
        return get(slot(name).index());
    }

    Object peek(String name) {
        return peek(slot(name).index());
    }

    void set(String name, Object value) {
        set(slot(name).index(), value);
    }

    Shape.Slot slot(String name) {
        Shape.Slot slot = shape.find(name);
        if (slot == null) {
            Message missing = Message.of("the node has no member {0}", Messages.quote(name));
            boolean isListOrString = shape.find("$root") != null || shape.find("$char") != null;
            throw new ScriptError(
                    isListOrString
                            ? new WardScriptPhrasebook().unknownMember(missing, name, shape.names())
                            : Spelling.suggest(missing, name, shape.names()));
        }
        return slot;
    }

    @Override
    public final void measure(Footprint footprint) {
        footprint.addShared(shape);
        measureMember(first, footprint);
        measureMember(second, footprint);
        if (!(this instanceof Wide wide)) {
            footprint.addBytes(NARROW_BYTES);
            return;
        }
        footprint.addBytes(BYTES);
        measureMember(wide.third, footprint);
        if (wide.more != null) {
            footprint.addBytes(Footprint.sizeOfArray(wide.more));
            for (Object member : wide.more) {
                measureMember(member, footprint);
            }
        }
    }

    /** All nodes share the boxes of their bytes. */
    private static void measureMember(Object member, Footprint footprint) {
        if (!(member instanceof Long)) {
            footprint.add(member);
        }
    }
}
