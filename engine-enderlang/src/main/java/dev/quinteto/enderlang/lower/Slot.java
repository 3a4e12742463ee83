package dev.quinteto.enderlang.lower;

import static dev.quinteto.enderlang.runtime.Types.BOOK;
import static dev.quinteto.enderlang.runtime.Types.HOST;

import dev.quinteto.core.host.MemberSite;
import dev.quinteto.core.host.MembersOps;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.run.Language;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.Location;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.enderlang.runtime.BooksOps;
import dev.quinteto.enderlang.runtime.HooksOps;
import dev.quinteto.enderlang.runtime.HostPartsOps;

/** A place whose indexes have been evaluated. It emits what reads it, writes it, or hands it to a hook. */
sealed interface Slot {
    Register read();

    /** A temporary that holds the value must not be used again. */
    void write(Register value);

    Register hook();

    /** What the hook in a register stands for. */
    static Slot ofHook(CodeBuilder code, StaticType type, Register hook) {
        if (type == BOOK) {
            return new AnyHook(code, HooksOps.READ_BOOK, HooksOps.WRITE_BOOK, hook);
        }
        return type == HOST
                ? new AnyHook(code, HooksOps.READ_HOST_VALUE, HooksOps.WRITE_HOST_VALUE, hook)
                : new Plain(Location.ofPlace(code, type, hook));
    }

    /** A variable, an element or a field. */
    record Plain(Location location) implements Slot {
        @Override
        public Register read() {
            return location.read();
        }

        @Override
        public void write(Register value) {
            location.write(value);
        }

        @Override
        public Register hook() {
            return location.place();
        }
    }

    /** A hook of a type that the three kinds of place below can have. */
    record AnyHook(CodeBuilder code, Operation reading, Operation writing, Register hook) implements Slot {
        @Override
        public Register read() {
            return code.apply(reading, hook);
        }

        @Override
        public void write(Register value) {
            code.perform(writing, hook, value);
        }
    }

    /** Texts do not change, so storing a character stores a new text. */
    record Letter(CodeBuilder code, Slot text, Register index) implements Slot {
        @Override
        public Register read() {
            return code.apply(TextsOps.CODE_POINT_AT, text.read(), index);
        }

        @Override
        public void write(Register value) {
            text.write(code.apply(BooksOps.REPLACE_AT, text.read(), index, value));
        }

        @Override
        public Register hook() {
            return code.apply(HooksOps.ON_LETTER, text.hook(), index);
        }
    }

    record HostMember(CodeBuilder code, Language language, Register receiver, String name) implements Slot {
        @Override
        public Register read() {
            return code.apply(MembersOps.READ, site(), receiver);
        }

        @Override
        public void write(Register value) {
            code.perform(MembersOps.WRITE, site(), receiver, value);
        }

        @Override
        public Register hook() {
            return code.apply(HooksOps.ON_MEMBER, site(), receiver);
        }

        /** Each use has a site of its own, since a site is quick for one kind of use only. */
        Register site() {
            return code.reference(new MemberSite(language, name));
        }
    }

    record HostElement(CodeBuilder code, Register container, Register key) implements Slot {
        @Override
        public Register read() {
            return code.apply(HostPartsOps.ELEMENT, container, key);
        }

        @Override
        public void write(Register value) {
            code.perform(HostPartsOps.SET_ELEMENT, container, key, value);
        }

        @Override
        public Register hook() {
            return code.apply(HooksOps.ON_ELEMENT, container, key);
        }
    }
}
