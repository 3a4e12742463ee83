package dev.quinteto.core.ir;

import dev.quinteto.core.ir.Register.Role;
import dev.quinteto.core.source.Catalog;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.value.Conversion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function, or the top level of a source, as IR. It holds no script state, so threads and Bindings can share it. Only
 * the bytecode of a source that was linked once refers to its cells.
 */
public final class Code extends Profile {
    public static final String MAIN = "<main>";

    public final String name;
    public final Source source;

    /** Translates the errors of this code's language. */
    public final Catalog catalog;

    public final int position;
    public final Type resultType;
    public final Instruction[] instructions;
    public final Register[] parameters;
    public final int arity;
    public final Layout layout;
    public final DebugInfo debugInfo;
    public final @Nullable Signature signature;

    /** The top-level names that cells stand for: one list for all the code of a source. */
    public final List<Global> globals;

    /** What its language needs to know at run time, such as the names of the parameters. */
    public final @Nullable Object details;

    /** How many arguments a dynamic call can pass as they are; -1 if they always need converting. */
    public final int plainArity;

    /** How many instructions give a reference: a measure of its size, once operations are inlined. */
    public final int referenceResults;

    /** The {@link TypeProfile} of each argument. */
    public final int[] argumentProfiles;

    public int resultProfile;

    /** Computed when the code is first compiled to bytecode, and kept for later compilations. */
    volatile @Nullable Liveness liveness;

    /**
     * The shape of a frame. A new frame is a copy of the two arrays, which hold the constants, so that the interpreter
     * reads every operand in the same way.
     */
    public static final class Layout {
        public final @Nullable Object[] references;
        public final long[] primitives;

        /** The cells, captures and self, which come from the closure. */
        public final Register[] bound;

        /** The variables and temporaries, by index. */
        public final Register[] writable;

        /** Whether the frame has so few slots that the two masks below can tell which to clear before it is reused. */
        public final boolean reusable;

        public final long writableReferences;
        public final long primitiveVariables;

        Layout(@Nullable Object[] references, long[] primitives, Register[] bound, Register[] writable) {
            this.references = references;
            this.primitives = primitives;
            this.bound = bound;
            this.writable = writable;
            this.reusable = references.length <= Long.SIZE && primitives.length <= Long.SIZE;
            long referenceBits = 0;
            long primitiveBits = 0;
            for (Register register : writable) {
                if (register.type == Type.REFERENCE) {
                    referenceBits |= 1L << register.slot;
                } else if (register.role == Role.VARIABLE) {
                    primitiveBits |= 1L << register.slot;
                }
            }
            this.writableReferences = referenceBits;
            this.primitiveVariables = primitiveBits;
        }
    }

    Code(CodeBuilder built, Instruction[] instructions, Register[] parameters, Layout layout) {
        this.name = built.name;
        this.source = built.context.source();
        this.catalog = built.context.catalog();
        this.globals = built.context.globals();
        this.position = built.start;
        this.resultType = built.resultType;
        this.signature = built.signature;
        this.details = built.details;
        this.debugInfo = built.debugInfo.build(built.context.debugInfos());
        this.instructions = instructions;
        Instruction.link(instructions);
        int isProfiled = 0;
        for (Instruction instruction : instructions) {
            isProfiled += instruction.isProfiled ? 1 : 0;
        }
        this.referenceResults = isProfiled;
        this.parameters = parameters;
        this.arity = parameters.length;
        this.layout = layout;
        this.plainArity = signature == null ? parameters.length : -1;
        this.argumentProfiles = new int[parameters.length];
    }

    public Conversion parameterConversion(Conversion language, int index) {
        return signature == null ? language : signature.parameters().get(index);
    }

    public Conversion resultConversion(Conversion language) {
        return signature == null ? language : signature.result();
    }
}
