package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.HOST;

import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.StaticType;
import java.util.List;

/** A term that is computed from another, its subject, which is evaluated first. */
public sealed interface Derived extends Term {
    Term subject();

    /** A place if its subject is one. */
    sealed interface Part extends Derived {}

    /** A place whatever its subject is. */
    sealed interface HostPlace extends Derived {}

    <R> R accept(Visitor<R> visitor, R subject);

    interface Visitor<R> {
        R apply(Apply node, R subject);

        R binary(Binary node, R subject);

        R as(As node, R subject);

        R element(Element node, R subject);

        R field(Field node, R subject);

        R letter(Letter node, R subject);

        R hostMember(HostMember node, R subject);

        R hostElement(HostElement node, R subject);

        R hostMethod(HostMethod node, R subject);

        R hostCommand(HostCommand node, R subject);
    }

    record Apply(int position, StaticType type, Operation operation, Term subject, List<Term> others)
            implements Derived {
        @Override
        public <R> R accept(Visitor<R> visitor, R subject) {
            return visitor.apply(this, subject);
        }
    }

    /** An operator on two longs, doubles, booleans or texts. */
    record Binary(int position, StaticType type, Operator operator, Term subject, Term right) implements Derived {
        @Override
        public <R> R accept(Visitor<R> visitor, R subject) {
            return visitor.binary(this, subject);
        }
    }

    /** The same value, which is no longer a place, under a type that holds it alike; or its way to or from the host. */
    record As(int position, StaticType type, Term subject) implements Derived {
        @Override
        public <R> R accept(Visitor<R> visitor, R subject) {
            return visitor.as(this, subject);
        }

        boolean crossesToOrFromHost() {
            return type == HOST || subject.type() == HOST;
        }
    }

    record Element(int position, StaticType type, Term subject, Term index) implements Part {
        @Override
        public <R> R accept(Visitor<R> visitor, R subject) {
            return visitor.element(this, subject);
        }
    }

    record Field(int position, StaticType type, Term subject, int field) implements Part {
        @Override
        public <R> R accept(Visitor<R> visitor, R subject) {
            return visitor.field(this, subject);
        }
    }

    /** A character of a text. */
    record Letter(int position, StaticType type, Term subject, Term index) implements Part {
        @Override
        public <R> R accept(Visitor<R> visitor, R subject) {
            return visitor.letter(this, subject);
        }
    }

    record HostMember(int position, StaticType type, Term subject, String name) implements HostPlace {
        @Override
        public <R> R accept(Visitor<R> visitor, R subject) {
            return visitor.hostMember(this, subject);
        }
    }

    record HostElement(int position, StaticType type, Term subject, Term index) implements HostPlace {
        @Override
        public <R> R accept(Visitor<R> visitor, R subject) {
            return visitor.hostElement(this, subject);
        }
    }

    record HostMethod(int position, StaticType type, Term subject, String name, List<Term> arguments)
            implements Derived {
        @Override
        public <R> R accept(Visitor<R> visitor, R subject) {
            return visitor.hostMethod(this, subject);
        }
    }

    /** Calls the method if there is one, and else reads the member, and its element if there is an argument. */
    record HostCommand(int position, StaticType type, Term subject, String name, List<Term> arguments)
            implements Derived {
        @Override
        public <R> R accept(Visitor<R> visitor, R subject) {
            return visitor.hostCommand(this, subject);
        }
    }
}
