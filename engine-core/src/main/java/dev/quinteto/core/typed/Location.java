package dev.quinteto.core.typed;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.scope.Global;
import dev.quinteto.core.scope.GlobalsOps;
import org.jspecify.annotations.Nullable;

/**
 * Where a value is stored, while code is being written: it emits the reads and writes that suit the kind of storage and
 * of value. The registers that it was made from must keep their values for as long as it is used.
 */
public final class Location {
    private enum Kind {
        REGISTER,
        CELL,
        PLACE,
        ELEMENT,
        FIELD
    }

    private final CodeBuilder code;
    private final Kind kind;
    private final Type type;
    private final Register holder;
    private final @Nullable Register index;

    private Location(CodeBuilder code, Kind kind, Type type, Register holder, @Nullable Register index) {
        this.code = code;
        this.kind = kind;
        this.type = type;
        this.holder = holder;
        this.index = index;
    }

    /** A local variable that is never passed by reference. */
    public static Location ofRegister(CodeBuilder code, Register variable) {
        return new Location(code, Kind.REGISTER, variable.type, variable, null);
    }

    public static Location ofGlobal(CodeBuilder code, StaticType type, Global global) {
        return new Location(code, Kind.CELL, type.register, code.cell(global), null);
    }

    /** What the {@link Place} in a register stands for. */
    public static Location ofPlace(CodeBuilder code, StaticType type, Register place) {
        return new Location(code, Kind.PLACE, type.register, place, null);
    }

    /** Each use checks the index. */
    public static Location ofElement(CodeBuilder code, ArrayType type, Register array, Register index) {
        return new Location(code, Kind.ELEMENT, type.element.register, array, index);
    }

    public static Location ofField(CodeBuilder code, RecordType type, Register record, int field) {
        Type held = type.fields.get(field).type().register;
        Register storage = held == Type.REFERENCE ? record : scalars(code, type, record);
        return new Location(code, Kind.FIELD, held, storage, code.constant(type.slot(field)));
    }

    /** The number of the active choice, of a record that has choices. */
    public static Location ofActiveChoice(CodeBuilder code, RecordType type, Register record) {
        return new Location(code, Kind.FIELD, Type.LONG, scalars(code, type, record), code.constant(0));
    }

    private static Register scalars(CodeBuilder code, RecordType type, Register record) {
        return type.referenceCount == 0 ? record : code.apply(FieldsOps.SCALARS, record);
    }

    /** The value, not copied. That of a local variable is the variable's own register. */
    public Register read() {
        return switch (kind) {
            case REGISTER -> holder;
            case CELL ->
                code.apply(
                        pick(GlobalsOps.READ_LONG, GlobalsOps.READ_DOUBLE, GlobalsOps.READ_BOOLEAN, GlobalsOps.READ),
                        holder);
            case PLACE ->
                code.apply(
                        pick(
                                PlacesOps.READ_LONG,
                                PlacesOps.READ_DOUBLE,
                                PlacesOps.READ_BOOLEAN,
                                PlacesOps.READ_REFERENCE),
                        holder);
            case ELEMENT ->
                readPart(pick(
                        ElementsOps.READ_LONG,
                        ElementsOps.READ_DOUBLE,
                        ElementsOps.READ_BOOLEAN,
                        ElementsOps.READ_REFERENCE));
            case FIELD ->
                readPart(pick(
                        FieldsOps.READ_LONG, FieldsOps.READ_DOUBLE, FieldsOps.READ_BOOLEAN, FieldsOps.READ_REFERENCE));
        };
    }

    /** Stores a value as it is. A temporary that holds it must not be used again. */
    public void write(Register value) {
        switch (kind) {
            case REGISTER -> code.assign(holder, value);
            case CELL ->
                code.perform(
                        pick(GlobalsOps.WRITE_LONG, GlobalsOps.WRITE_DOUBLE, GlobalsOps.WRITE, GlobalsOps.WRITE),
                        holder,
                        value);
            case PLACE ->
                code.perform(
                        pick(
                                PlacesOps.WRITE_LONG,
                                PlacesOps.WRITE_DOUBLE,
                                PlacesOps.WRITE_BOOLEAN,
                                PlacesOps.WRITE_REFERENCE),
                        holder,
                        value);
            case ELEMENT ->
                writePart(
                        pick(
                                ElementsOps.WRITE_LONG,
                                ElementsOps.WRITE_DOUBLE,
                                ElementsOps.WRITE_BOOLEAN,
                                ElementsOps.WRITE_REFERENCE),
                        value);
            case FIELD ->
                writePart(
                        pick(
                                FieldsOps.WRITE_LONG,
                                FieldsOps.WRITE_DOUBLE,
                                FieldsOps.WRITE_BOOLEAN,
                                FieldsOps.WRITE_REFERENCE),
                        value);
        }
    }

    /** The {@link Place} to pass by reference. A local variable has one only if it was made to live in one. */
    public Register place() {
        return switch (kind) {
            case REGISTER -> throw new IllegalStateException("a register is no place");
            case CELL -> code.apply(PlacesOps.OF_CELL, holder);
            case PLACE -> holder;
            case ELEMENT, FIELD -> code.apply(PlacesOps.WITHIN, holder, requireNonNull(index));
        };
    }

    private Register readPart(Operation operation) {
        return code.apply(operation, holder, requireNonNull(index));
    }

    private void writePart(Operation operation, Register value) {
        code.perform(operation, holder, requireNonNull(index), value);
    }

    private Operation pick(Operation forLong, Operation forDouble, Operation forBoolean, Operation forReference) {
        return switch (type) {
            case LONG -> forLong;
            case DOUBLE -> forDouble;
            case BOOLEAN -> forBoolean;
            case REFERENCE -> forReference;
        };
    }
}
