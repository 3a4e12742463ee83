package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.HOST;

import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The terms that EnderLang adds to those of the core. The type of any term can still have open parts, which
 * {@link Inference#fixed} closes once the whole script is checked.
 */
public sealed interface OwnTerm extends Term {
    /** Visits this term, given the values of its operands. */
    <R> R accept(Visitor<R> visitor, List<R> values);

    interface Visitor<R> {
        R read(Read node);

        R held(Held node);

        R store(Store node);

        R call(Call node);

        R literal(Literal node);

        R pack(List<R> items);

        R element(Element node, R subject, R index);

        R field(Field node, R subject);

        R hostMember(HostMember node, R subject);

        R hostMethod(HostMethod node, R subject, List<R> arguments);
    }

    /** Stands for an expression whose error has been reported. Asking for its type silently gives up on its user too. */
    record Wrong(int position) implements Term {
        @Override
        public StaticType type() {
            throw new Mistake();
        }
    }

    record Read(int position, StaticType type, Variable variable) implements OwnTerm {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.read(this);
        }
    }

    /** The old value of the place in a {@link Store}, or the subject of a jukebox in the test of a label. */
    record Held(int position, StaticType type) implements OwnTerm {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.held(this);
        }
    }

    record Store(int position, StaticType type, StoreKind kind, Term place, Term value) implements OwnTerm {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.store(this);
        }
    }

    record Call(int position, StaticType type, Routine routine, List<Term> arguments) implements OwnTerm {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.call(this);
        }
    }

    /** A bundle, a set, or a structure, which has the number of a field for each item. */
    record Literal(int position, StaticType type, List<Term> items, List<Integer> fields) implements OwnTerm {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.literal(this);
        }
    }

    /** Any number of operands, as one. */
    record Pack(int position, StaticType type, List<Term> operands) implements OwnTerm {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.pack(values);
        }
    }

    /** An element of a bundle or a host value, or a character of a text; the second operand is the index. */
    record Element(int position, StaticType type, List<Term> operands) implements OwnTerm {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.element(this, values.get(0), values.get(1));
        }
    }

    record Field(int position, StaticType type, List<Term> operands, int field) implements OwnTerm {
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

    /** A command calls the method if there is one, and else reads the member, and its element if there is an argument. */
    record HostMethod(int position, StaticType type, List<Term> operands, String name, boolean isCommand)
            implements OwnTerm {
        @Override
        public <R> R accept(Visitor<R> visitor, List<R> values) {
            return visitor.hostMethod(this, values.get(0), values.subList(1, values.size()));
        }
    }

    enum StoreKind {
        ASSIGN,
        /** The value is computed from the old one, as for the two that follow. */
        UPDATE,
        GIVE_NEW_VALUE,
        GIVE_OLD_VALUE
    }

    /** Tells whether a term is an element, character or field of one of the script's own values. */
    static boolean isPart(Term term) {
        return term instanceof Field
                || (term instanceof Element && term.subject().type() != HOST);
    }

    /** Tells whether a term can be assigned to. */
    static boolean isPlace(Term term) {
        Term whole = term;
        while (isPart(whole)) {
            whole = whole.subject();
        }
        return whole instanceof Read read
                ? !read.variable().constant
                : whole instanceof Element || whole instanceof HostMember;
    }

    /** The variable whose value a term is, or is a part of; null if the value is made anew, and so needs no copy. */
    static @Nullable Variable owner(Term term) {
        Term whole = term;
        while (isPart(whole) || (whole instanceof Term.As as && !as.crossesToOrFromHost())) {
            whole = whole.subject();
        }
        return whole instanceof Read read ? read.variable() : null;
    }
}
