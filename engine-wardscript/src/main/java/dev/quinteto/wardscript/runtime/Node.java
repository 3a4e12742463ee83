package dev.quinteto.wardscript.runtime;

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
    /** The most members of a literal whose values are passed one by one. */
    public static final int SMALL_MEMBERS = 3;

    private static final int FIELDS = 4;
    private static final int OVERFLOWING_BYTES = 40;
    static final int BYTES = 32;

    /** The real size of a node of one member or two, which is charged as any other. */
    static final int NARROW_BYTES = 24;

    final Shape shape;
    Object first;
    Object second;

    /** A node of three members or more. Most have fewer, and a quarter less memory makes them that much faster. */
    private static sealed class Wide extends Node {
        Object third;
        Object fourth;

        Wide(Shape shape, Object first, Object second, Object third, Object fourth) {
            super(shape, first, second);
            this.third = third;
            this.fourth = fourth;
        }

        final Object peekBeyondSecond(int index) {
            return index == 2 ? third : index == 3 ? fourth : ((Overflowing) this).more[index - FIELDS];
        }

        final void setBeyondSecond(int index, Object value) {
            if (index == 2) {
                third = value;
            } else if (index == 3) {
                fourth = value;
            } else {
                ((Overflowing) this).more[index - FIELDS] = value;
            }
        }
    }

    /** A node with more members than fields. */
    private static final class Overflowing extends Wide {
        final Object[] more;

        Overflowing(Shape shape, Object[] values) {
            super(shape, values[0], values[1], values[2], values[3]);
            this.more = Arrays.copyOfRange(values, FIELDS, values.length);
        }
    }

    Node(Shape shape, Object first, Object second) {
        this.shape = shape;
        this.first = first;
        this.second = second;
    }

    static Node ofThree(Shape shape, Object first, Object second, Object third) {
        return new Wide(shape, first, second, third, Nil.VALUE);
    }

    /** Charges and makes a node of any size. Values beyond the shape's names are hidden from scripts. */
    static Node of(Meter meter, Shape shape, Object... values) {
        int count = values.length;
        if (count > FIELDS) {
            meter.allocate(BYTES + 16 + 4L * count);
            return new Overflowing(shape, values);
        }
        meter.allocate(BYTES);
        return count <= 2
                ? new Node(shape, values[0], count == 2 ? values[1] : Nil.VALUE)
                : new Wide(shape, values[0], values[1], values[2], count == FIELDS ? values[3] : Nil.VALUE);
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
        return ((Wide) this).peekBeyondSecond(index);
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
        measureMember(wide.third, footprint);
        measureMember(wide.fourth, footprint);
        if (!(wide instanceof Overflowing overflowing)) {
            footprint.addBytes(BYTES);
            return;
        }
        footprint.addBytes(OVERFLOWING_BYTES + Footprint.sizeOfArray(overflowing.more));
        for (Object member : overflowing.more) {
            measureMember(member, footprint);
        }
    }

    /** All nodes share the boxes of their bytes. */
    private static void measureMember(Object member, Footprint footprint) {
        if (!(member instanceof Long)) {
            footprint.add(member);
        }
    }
}
