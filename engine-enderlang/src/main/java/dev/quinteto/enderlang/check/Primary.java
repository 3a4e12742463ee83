package dev.quinteto.enderlang.check;

import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import java.util.List;

/** A term that starts a chain. */
public sealed interface Primary extends Term {
    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R constant(Constant node);

        R typeOperand(TypeOperand node);

        R read(Read node);

        R held(Held node);

        R logical(Logical node);

        R store(Store node);

        R call(Call node);

        R hostCall(HostCall node);

        R pack(Pack node);

        R elementsLiteral(ElementsLiteral node);

        R structureLiteral(StructureLiteral node);
    }

    /** A value, or something else that an operation needs to know. */
    record Constant(int position, StaticType type, Object value) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.constant(this);
        }
    }

    /** The type itself, as the operand of an operation. */
    record TypeOperand(int position, StaticType type) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.typeOperand(this);
        }
    }

    record Read(int position, StaticType type, Variable variable) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.read(this);
        }
    }

    /** The old value of the place in a {@link Store}, or the subject of a jukebox in the test of a label. */
    record Held(int position, StaticType type) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.held(this);
        }
    }

    /** Operands of {@code ||} if true is decisive, else of {@code &&}. */
    record Logical(int position, StaticType type, boolean decisive, List<Term> operands) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.logical(this);
        }
    }

    record Store(int position, StaticType type, StoreKind kind, Term place, Term value) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.store(this);
        }
    }

    record Call(int position, StaticType type, Routine routine, List<Term> arguments) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    record HostCall(int position, StaticType type, String name, List<Term> arguments) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.hostCall(this);
        }
    }

    /** Any number of operands, as one. */
    record Pack(int position, StaticType type, List<Term> items) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pack(this);
        }
    }

    /** A bundle or a set. */
    record ElementsLiteral(int position, StaticType type, List<Term> items) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.elementsLiteral(this);
        }
    }

    record StructureLiteral(int position, RecordType type, List<FieldValue> fields) implements Primary {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.structureLiteral(this);
        }
    }

    enum StoreKind {
        ASSIGN,
        /** The value is computed from the old one, as for the two that follow. */
        UPDATE,
        GIVE_NEW_VALUE,
        GIVE_OLD_VALUE
    }

    record FieldValue(int field, Term value) {}
}
