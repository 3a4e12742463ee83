package dev.quinteto.core.typed;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import java.util.List;

/** Emits the cheapest instructions that make, copy and convert the values of a {@link StaticType}. */
public final class TypedCode {
    private TypedCode() {}

    /**
     * A type's zero value. For an array, {@code lengths} has a non-negative long for each sized dimension, outermost
     * first.
     */
    public static Register zero(CodeBuilder code, StaticType type, List<Register> lengths) {
        if (type instanceof ScalarType scalar) {
            return code.as(type.register, code.reference(scalar.zero()));
        }
        if (type instanceof ArrayType array && array.element.register != Type.REFERENCE) {
            return blankArray(code, array, lengths.isEmpty() ? code.constant(0) : lengths.get(0));
        }
        if (type instanceof RecordType record && record.referenceCount == 0) {
            return code.apply(AllocatorOps.LONGS, code.constant(record.scalarCount));
        }
        Register all = code.reference(Lengths.NONE);
        for (int level = lengths.size() - 1; level >= 0; level--) {
            all = code.apply(AllocatorOps.LENGTHS, lengths.get(level), all);
        }
        return code.as(type.register, code.apply(AllocatorOps.ZERO, code.reference(type), all));
    }

    /** An array for a literal, whose every element must be written before the array is used. */
    static Register blankArray(CodeBuilder code, ArrayType type, Register length) {
        Operation make = StorageLocation.pick(
                type.element, AllocatorOps.LONGS, AllocatorOps.DOUBLES, AllocatorOps.BOOLEANS, AllocatorOps.REFERENCES);
        return code.apply(make, length);
    }

    /** A deep copy; for a type that is not mutable, the same register. */
    public static Register copy(CodeBuilder code, StaticType type, Register value) {
        if (type instanceof ContainerType container && !container.hasMutableParts()) {
            return code.apply(AllocatorOps.DUPLICATE, value);
        }
        return type.isMutable() ? code.apply(AllocatorOps.COPY, code.reference(type), value) : value;
    }

    /** A new {@link LValue} that holds a value. */
    public static Register lvalueHolding(CodeBuilder code, StaticType type, Register value) {
        Register lvalue = code.apply(LValuesOps.LOCAL);
        StorageLocation.ofLValue(code, type, lvalue).write(value);
        return lvalue;
    }

    /** Converts a host value to a type. A container is copied, and a value that does not fit is a RUNTIME error. */
    public static Register fromHost(CodeBuilder code, StaticType type, Register hostValue) {
        Operation convert = type instanceof ScalarType scalar && scalar.kind != ScalarType.Kind.CHARACTER
                ? StorageLocation.pick(
                        type,
                        HostValuesOps.TO_LONG,
                        HostValuesOps.TO_DOUBLE,
                        HostValuesOps.TO_BOOLEAN,
                        HostValuesOps.TO_TYPE)
                : HostValuesOps.TO_TYPE;
        return code.as(type.register, code.apply(convert, code.reference(type), hostValue));
    }

    /** Converts a value to its Java form, which is a host value in a reference register. */
    public static Register toHost(CodeBuilder code, StaticType type, Register value) {
        boolean isOwnJavaForm = type instanceof ScalarType scalar
                && scalar.kind != ScalarType.Kind.CHARACTER
                && scalar.kind != ScalarType.Kind.TEXT;
        return isOwnJavaForm
                ? code.as(Type.REFERENCE, value)
                : code.apply(HostValuesOps.OF_TYPE, code.reference(type), value);
    }
}
