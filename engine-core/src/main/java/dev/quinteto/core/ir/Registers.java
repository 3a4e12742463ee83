package dev.quinteto.core.ir;

import dev.quinteto.core.ir.Register.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hands out the registers of one function, and keeps frames small by sharing constants and reusing temporaries. */
final class Registers {
    private final List<Register> writable = new ArrayList<>();
    private final List<Register> bound = new ArrayList<>();
    private final List<Register> constants = new ArrayList<>();
    private final Map<Object, Register> boxedConstants = new HashMap<>();
    private final Map<Object, Register> primitiveConstants = new HashMap<>();
    private final Map<Integer, Register> boundByKey = new HashMap<>();
    private final List<Register> busyTemporaries = new ArrayList<>();
    private final List<List<Register>> freeTemporaries =
            List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private int[] scopeStarts = new int[8];
    private int scopes;
    private int references;
    private int primitives;

    Register variable(Type type) {
        return newWritable(Role.VARIABLE, type);
    }

    Register temporary(Type type) {
        List<Register> free = freeTemporaries.get(type.ordinal());
        Register register = free.isEmpty() ? newWritable(Role.TEMPORARY, type) : free.remove(free.size() - 1);
        busyTemporaries.add(register);
        return register;
    }

    void openScope() {
        if (scopes == scopeStarts.length) {
            scopeStarts = Arrays.copyOf(scopeStarts, scopes * 2);
        }
        scopeStarts[scopes++] = busyTemporaries.size();
    }

    void closeScope() {
        int start = scopeStarts[--scopes];
        while (busyTemporaries.size() > start) {
            Register register = busyTemporaries.remove(busyTemporaries.size() - 1);
            freeTemporaries.get(register.type.ordinal()).add(register);
        }
    }

    Register constant(Type type, Object value) {
        // Other objects may be mutable, or slow to compare.
        boolean shareable = Type.of(value) != Type.REFERENCE || value instanceof String || value instanceof Enum<?>;
        Map<Object, Register> known = type == Type.REFERENCE ? boxedConstants : primitiveConstants;
        Register register = shareable ? known.get(value) : null;
        if (register == null) {
            register = new Register(Role.CONSTANT, type, nextSlot(type), -1, value);
            constants.add(register);
            if (shareable) {
                known.put(value, register);
            }
        }
        return register;
    }

    Register bound(Role role, int index) {
        int key = index * 8 + role.ordinal();
        Register register = boundByKey.get(key);
        if (register == null) {
            register = new Register(role, Type.REFERENCE, references++, index, null);
            bound.add(register);
            boundByKey.put(key, register);
        }
        return register;
    }

    Code.Layout layout() {
        @Nullable Object[] referenceValues = new Object[references];
        long[] primitiveValues = new long[primitives];
        for (Register register : constants) {
            if (register.type == Type.REFERENCE) {
                referenceValues[register.slot] = register.constant;
            } else if (register.constant instanceof Long value) {
                primitiveValues[register.slot] = value;
            } else if (register.constant instanceof Double value) {
                primitiveValues[register.slot] = Double.doubleToRawLongBits(value);
            } else if (register.constant instanceof Boolean value) {
                primitiveValues[register.slot] = value ? 1 : 0;
            }
        }
        return new Code.Layout(
                referenceValues, primitiveValues, bound.toArray(new Register[0]), writable.toArray(new Register[0]));
    }

    private Register newWritable(Role role, Type type) {
        Register register = new Register(role, type, nextSlot(type), writable.size(), null);
        writable.add(register);
        return register;
    }

    private int nextSlot(Type type) {
        return type == Type.REFERENCE ? references++ : primitives++;
    }
}
