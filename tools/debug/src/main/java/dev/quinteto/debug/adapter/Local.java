package dev.quinteto.debug.adapter;

import dev.quinteto.core.ir.LocalVariable;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Storage;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.typed.LValue;
import dev.quinteto.core.typed.LValues;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.value.Preview;
import dev.quinteto.core.value.ValueModel;
import dev.quinteto.core.value.ValueModel.Child;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Box;
import dev.quinteto.core.vm.scope.Boxes;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A local variable of a stopped frame.
 *
 * @param type null in a dynamic language
 */
record Local(String name, @Nullable ValueModel type, ValueModel model, boolean isCaptured, Place place) {
    /** Where a value is kept. The reader gives null while there is no value, and the writer is null if none can be stored. */
    record Place(
            Supplier<@Nullable Object> reader, @Nullable Consumer<Object> writer) {
        static final Place UNSET = new Place(() -> null, null);

        /** Bytecode has dropped the value, or reading it would call the host. */
        static final Place UNAVAILABLE = new Place(() -> Unavailable.VALUE, null);
    }

    /** Stands for a value that cannot be shown, and is its model too. */
    enum Unavailable implements ValueModel {
        VALUE;

        @Override
        public String typeName(Object value) {
            return "";
        }

        @Override
        public void preview(Object value, Preview out) {
            out.append("<unavailable>");
        }
    }

    /** Gives the variable, or for a record without a name its fields. */
    static List<Local> of(CallFrame at, LocalVariable variable) {
        Place place =
                locate(at, variable.storage, variable.type instanceof StaticType type ? type.register : Type.REFERENCE);
        if (!variable.name.isEmpty()) {
            ValueModel model = variable.type != null
                    ? variable.type
                    : at.frame().closure.language.values();
            return List.of(new Local(variable.name, variable.type, model, variable.isCaptured, place));
        }
        List<Local> fields = new ArrayList<>();
        if (variable.type instanceof RecordType type) {
            for (RecordType.Field field : type.fields) {
                int index = fields.size();
                Place ofField = within(
                        place,
                        record -> new Place(() -> type.get(record, index), value -> type.set(record, index, value)));
                fields.add(new Local(field.name(), field.type(), field.type(), false, ofField));
            }
        }
        return fields;
    }

    /** The variable as the client is to see it; empty while the variable is unassigned. */
    Optional<Child> show() {
        return Optional.ofNullable(place.reader().get())
                .map(value -> new Child(name, value, value == Unavailable.VALUE ? Unavailable.VALUE : model));
    }

    /** The value, if a script can use it. */
    @Nullable
    Object read() {
        Object value = place.reader().get();
        return value == Unavailable.VALUE ? null : value;
    }

    void write(Object value) {
        Consumer<Object> writer = place.writer();
        if (writer == null) {
            throw new RequestFailure("'" + name + "' cannot be changed here");
        }
        writer.accept(value);
    }

    private static Place locate(CallFrame at, Storage storage, Type type) {
        if (storage instanceof Storage.InBox boxed) {
            return within(
                    locate(at, boxed.box(), Type.REFERENCE),
                    box -> new Place(((Box) box)::peek, value -> Boxes.write((Box) box, value)));
        }
        if (storage instanceof Storage.InLValue referred) {
            return within(
                    locate(at, referred.lvalue(), Type.REFERENCE),
                    holder -> holder instanceof LValue lvalue ? behind(at.run(), lvalue, type) : Place.UNAVAILABLE);
        }
        if (storage instanceof Storage.InElement element) {
            return within(
                    locate(at, element.array(), Type.REFERENCE),
                    array -> within(inRegister(at.frame(), element.index()), index -> inArray(array, (Long) index)));
        }
        if (storage instanceof Storage.InChain chain) {
            Place array = inRegister(at.frame(), chain.first());
            for (int link = 0; link < chain.links(); link++) {
                array = within(array, each -> inArray(each, 0));
            }
            return within(array, last -> inArray(last, chain.index()));
        }
        return inRegister(at.frame(), ((Storage.InRegister) storage).register());
    }

    /** The place inside the value that another place holds. */
    private static Place within(Place holder, Function<Object, Place> inside) {
        Object value = holder.reader().get();
        if (value == null) {
            return Place.UNSET;
        }
        return value == Unavailable.VALUE ? Place.UNAVAILABLE : inside.apply(value);
    }

    private static Place inRegister(Frame frame, Register register) {
        return new Place(
                () -> frame.isStale(register) ? Unavailable.VALUE : frame.get(register),
                register.isWritable() ? value -> frame.set(register, value) : null);
    }

    private static Place inArray(Object array, long index) {
        return index < Array.getLength(array)
                ? new Place(() -> Array.get(array, (int) index), value -> Array.set(array, (int) index, value))
                : Place.UNSET;
    }

    private static Place behind(Run run, LValue lvalue, Type type) {
        return switch (type) {
            case LONG ->
                new Place(() -> LValues.readLong(run, lvalue), value -> LValues.writeLong(run, lvalue, (Long) value));
            case DOUBLE ->
                new Place(
                        () -> LValues.readDouble(run, lvalue),
                        value -> LValues.writeDouble(run, lvalue, (Double) value));
            case BOOLEAN ->
                new Place(
                        () -> LValues.readBoolean(run, lvalue),
                        value -> LValues.writeBoolean(run, lvalue, (Boolean) value));
            case REFERENCE ->
                new Place(
                        () -> LValues.readReference(run, lvalue), value -> LValues.writeReference(run, lvalue, value));
        };
    }
}
