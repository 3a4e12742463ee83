package dev.quinteto.devanix.check;

import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms that DeVaNix adds to those of the core. */
public sealed interface OwnTerm extends Term {
    /** Visits this term, given the values of its operands. */
    <R> R accept(Visitor<R> visitor, List<R> values);

    interface Visitor<R> {
        R read(Read node);

        R call(Call node);

        R literal(Literal node);

        R element(Element node, R subject, R index);

        R field(Field node, R subject);

        R hostMember(HostMember node, R subject);

        R hostMethod(HostMethod node, R subject, List<R> arguments);

        R hostLength(R subject);
    }

    record Read(int position, StaticType type, Variable variable) implements OwnTerm {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.read(this);
        }
    }

    record Call(int position, StaticType type, Routine routine, List<Term> arguments) implements OwnTerm {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.call(this);
        }
    }

    /** An initialiser list. */
    record Literal(int position, ArrayType type, List<Term> items) implements OwnTerm {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.literal(this);
        }
    }

    /** An element of an array or a host value, or a char of a string; the second operand is the index. */
    record Element(int position, StaticType type, List<Term> operands) implements OwnTerm {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.element(this, values.get(0), values.get(1));
        }
    }

    record Field(int position, StaticType type, List<Term> operands, int field) implements OwnTerm {
        public RecordType record() {
            return (RecordType) subject().type();
        }

        public int choice() {
            return record().fields.get(field).choice();
        }

        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.field(this, values.get(0));
        }
    }

    record HostMember(int position, StaticType type, List<Term> operands, String name) implements OwnTerm {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.hostMember(this, values.get(0));
        }
    }

    record HostMethod(int position, StaticType type, List<Term> operands, String name) implements OwnTerm {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.hostMethod(this, values.get(0), values.subList(1, values.size()));
        }
    }

    record HostLength(int position, StaticType type, List<Term> operands) implements OwnTerm {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.hostLength(values.get(0));
        }
    }

    /** Tells whether a term is an element of an array, or a field. */
    static boolean isPart(Term term) {
        return term instanceof Field
                || (term instanceof Element && term.subject().type() instanceof ArrayType);
    }

    /** The variable that a term is, or is a part of; null if it is no place. */
    static @Nullable Variable owner(Term term) {
        Term whole = term;
        while (isPart(whole)) {
            whole = whole.subject();
        }
        return whole instanceof Read read ? read.variable() : null;
    }
}
