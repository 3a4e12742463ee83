package dev.quinteto.core.typed;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.vm.scope.GlobalsOps;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where a value is stored, while code is being written: it emits the reads and writes that suit the kind of storage and
 * of value. The registers that it was made from must keep their values for as long as it is used.
 */
public class Location {
    protected final CodeBuilder code;

    private final @Nullable Operation reading;
    private final @Nullable Operation writing;
    private final @Nullable Operation placing;
    private final Register[] operands;

    /**
     * Each operation takes the operands, and the one for writing takes the value after them. Where one is null, the first
     * operand is itself the variable, or its place.
     */
    public Location(
            CodeBuilder code,
            @Nullable Operation reading,
            @Nullable Operation writing,
            @Nullable Operation placing,
            Register... operands) {
        this.code = code;
        this.reading = reading;
        this.writing = writing;
        this.placing = placing;
        this.operands = operands;
    }

    /** A local variable that is never passed by reference. */
    public static Location ofRegister(CodeBuilder code, Register variable) {
        return new Location(code, null, null, null, variable);
    }

    public static Location ofGlobal(CodeBuilder code, StaticType type, Global global) {
        return new Location(
                code,
                pick(type, GlobalsOps.READ_LONG, GlobalsOps.READ_DOUBLE, GlobalsOps.READ_BOOLEAN, GlobalsOps.READ),
                pick(type, GlobalsOps.WRITE_LONG, GlobalsOps.WRITE_DOUBLE, GlobalsOps.WRITE, GlobalsOps.WRITE),
                LValuesOps.OF_CELL,
                code.cell(global));
    }

    /** What the {@link LValue} in a register stands for. */
    public static Location ofPlace(CodeBuilder code, StaticType type, Register place) {
        return new Location(
                code,
                pick(
                        type,
                        LValuesOps.READ_LONG,
                        LValuesOps.READ_DOUBLE,
                        LValuesOps.READ_BOOLEAN,
                        LValuesOps.READ_REFERENCE),
                pick(
                        type,
                        LValuesOps.WRITE_LONG,
                        LValuesOps.WRITE_DOUBLE,
                        LValuesOps.WRITE_BOOLEAN,
                        LValuesOps.WRITE_REFERENCE),
                null,
                place);
    }

    /** Each use checks the index. */
    public static Location ofElement(CodeBuilder code, ArrayType arrayType, Register array, Register index) {
        StaticType type = arrayType.element;
        return new Location(
                code,
                pick(
                        type,
                        ElementsOps.READ_LONG,
                        ElementsOps.READ_DOUBLE,
                        ElementsOps.READ_BOOLEAN,
                        ElementsOps.READ_REFERENCE),
                pick(
                        type,
                        ElementsOps.WRITE_LONG,
                        ElementsOps.WRITE_DOUBLE,
                        ElementsOps.WRITE_BOOLEAN,
                        ElementsOps.WRITE_REFERENCE),
                LValuesOps.WITHIN,
                array,
                index);
    }

    public static Location ofField(CodeBuilder code, RecordType recordType, Register record, int field) {
        StaticType type = recordType.fields.get(field).type();
        return new Location(
                code,
                pick(
                        type,
                        FieldsOps.READ_LONG,
                        FieldsOps.READ_DOUBLE,
                        FieldsOps.READ_BOOLEAN,
                        FieldsOps.READ_REFERENCE),
                pick(
                        type,
                        FieldsOps.WRITE_LONG,
                        FieldsOps.WRITE_DOUBLE,
                        FieldsOps.WRITE_BOOLEAN,
                        FieldsOps.WRITE_REFERENCE),
                LValuesOps.WITHIN,
                type.register == Type.REFERENCE ? record : scalars(code, recordType, record),
                code.constant(recordType.slot(field)));
    }

    /** Reads the number of the active choice, of a record that has choices. */
    public static Register activeChoice(CodeBuilder code, RecordType type, Register record) {
        return code.apply(FieldsOps.READ_LONG, scalars(code, type, record), code.constant(0));
    }

    private static Register scalars(CodeBuilder code, RecordType type, Register record) {
        return type.referenceCount == 0 ? record : code.apply(FieldsOps.SCALARS, record);
    }

    static Operation pick(
            StaticType type, Operation forLong, Operation forDouble, Operation forBoolean, Operation forReference) {
        if (type.register == Type.REFERENCE) {
            return forReference;
        }
        return type.register == Type.LONG ? forLong : type.register == Type.DOUBLE ? forDouble : forBoolean;
    }

    /** The operands for one use. */
    protected Register[] operands() {
        return operands;
    }

    /** The value, not copied. That of a local variable is the variable's own register. */
    public final Register read() {
        return reading == null ? operands[0] : code.apply(reading, operands());
    }

    /** Stores a value as it is. A temporary that holds it must not be used again. */
    public void write(Register value) {
        if (writing == null) {
            code.assign(operands[0], value);
            return;
        }
        Register[] where = operands();
        Register[] all = Arrays.copyOf(where, where.length + 1);
        all[where.length] = value;
        code.perform(writing, all);
    }

    /** The {@link LValue} to pass by reference. A local variable has one only if it was made to live in one. */
    public Register place() {
        if (reading == null) {
            throw new IllegalStateException("a register is no place");
        }
        return placing == null ? operands[0] : code.apply(placing, operands());
    }
}
