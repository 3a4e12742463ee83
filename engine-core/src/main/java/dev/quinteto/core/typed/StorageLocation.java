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
 * A variable, element or field as the lowering sees it. A location emits the reads and writes that suit the kind of
 * storage and the type of the value. The registers that a location was made from must keep their values for as long as the
 * location is used. Its counterpart at run time is {@link LValue}.
 */
public class StorageLocation {
    protected final CodeBuilder code;

    private final @Nullable Operation reading;
    private final @Nullable Operation writing;
    private final @Nullable Operation addressing;
    private final Register[] operands;

    /**
     * Each operation is applied to the operands; {@code writing} takes the value as a further, last operand. If
     * {@code reading} and {@code writing} are null, the first operand is the variable's own register. If {@code addressing}
     * is null, the first operand already holds the {@link LValue}.
     */
    public StorageLocation(
            CodeBuilder code,
            @Nullable Operation reading,
            @Nullable Operation writing,
            @Nullable Operation addressing,
            Register... operands) {
        this.code = code;
        this.reading = reading;
        this.writing = writing;
        this.addressing = addressing;
        this.operands = operands;
    }

    /** A local variable that is never passed by reference. */
    public static StorageLocation ofRegister(CodeBuilder code, Register variable) {
        return new StorageLocation(code, null, null, null, variable);
    }

    public static StorageLocation ofGlobal(CodeBuilder code, StaticType type, Global global) {
        return new StorageLocation(
                code,
                pick(type, GlobalsOps.READ_LONG, GlobalsOps.READ_DOUBLE, GlobalsOps.READ_BOOLEAN, GlobalsOps.READ),
                pick(type, GlobalsOps.WRITE_LONG, GlobalsOps.WRITE_DOUBLE, GlobalsOps.WRITE, GlobalsOps.WRITE),
                LValuesOps.OF_CELL,
                code.cell(global));
    }

    /** The variable, element or field that the {@link LValue} in a register refers to. */
    public static StorageLocation ofLValue(CodeBuilder code, StaticType type, Register lvalue) {
        return new StorageLocation(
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
                lvalue);
    }

    /** An element of an array. Each read or write checks the index. */
    public static StorageLocation ofElement(CodeBuilder code, ArrayType arrayType, Register array, Register index) {
        StaticType type = arrayType.element;
        return new StorageLocation(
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

    public static StorageLocation ofField(CodeBuilder code, RecordType recordType, Register record, int field) {
        StaticType type = recordType.fields.get(field).type();
        return new StorageLocation(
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

    /** The operands of one read or write. A subclass can emit code that computes the operands anew for each access. */
    protected Register[] operands() {
        return operands;
    }

    /** Emits a read, which copies nothing. For a local variable, the result is the variable's own register. */
    public final Register read() {
        return reading == null ? operands[0] : code.apply(reading, operands());
    }

    /** Emits a store, which copies nothing. If {@code value} is a temporary, the caller must not use that register again. */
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

    /** Emits the {@link LValue} to pass by reference. A variable that lives in a register has no lvalue. */
    public Register lvalue() {
        if (reading == null) {
            throw new IllegalStateException("a register has no lvalue");
        }
        return addressing == null ? operands[0] : code.apply(addressing, operands());
    }
}
