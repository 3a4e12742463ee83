package dev.quinteto.enderlang.runtime;

import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.host.Members;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.text.Texts;
import dev.quinteto.core.typed.LValue;
import dev.quinteto.core.typed.LValues;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;

/**
 * The hooks of type book or host. Besides a {@link LValue} of the core, such a hook can stand for a character of a text,
 * or for a member or element of a host object.
 */
public final class Hooks {
    /** The key is the index of a character, the {@link InlineCache} of a member, or the key of an element. */
    private record Part(Object whole, Object key) implements Measurable {
        @Override
        public void measure(Footprint footprint) {
            footprint.add(whole);
            footprint.add(key);
        }
    }

    private Hooks() {}

    @Op
    public static Object onLetter(Run run, LValue text, long index) {
        Texts.checkIndex((Text) LValues.readReference(run, text), index);
        return new Part(text, index);
    }

    @Op
    public static long readBook(Run run, Object hook) {
        return hook instanceof Part letter
                ? Texts.codePointAt((Text) LValues.readReference(run, (LValue) letter.whole()), (Long) letter.key())
                : LValues.readLong(run, (LValue) hook);
    }

    @Op
    public static void writeBook(Run run, Object hook, int book) {
        if (hook instanceof Part letter) {
            Text old = (Text) LValues.readReference(run, (LValue) letter.whole());
            LValues.writeReference(run, (LValue) letter.whole(), Books.replaceAt(run, old, (Long) letter.key(), book));
        } else {
            LValues.writeLong(run, (LValue) hook, book);
        }
    }

    @Op
    public static Object onMember(InlineCache site, Object receiver) {
        return new Part(receiver, site);
    }

    @Op
    public static Object onElement(Run run, Environment environment, Object container, Object key) {
        // Reading it checks the index at the call.
        JavaValues.element(run, environment, container, key);
        return new Part(container, key);
    }

    @Op
    public static Object readHostValue(Run run, Environment environment, Object hook) {
        if (hook instanceof Part member && member.key() instanceof InlineCache site) {
            return Members.read(run, site, member.whole());
        }
        return hook instanceof Part element
                ? JavaValues.element(run, environment, element.whole(), element.key())
                : LValues.readReference(run, (LValue) hook);
    }

    @Op
    public static void writeHostValue(Run run, Environment environment, Object hook, Object value) {
        if (hook instanceof Part member && member.key() instanceof InlineCache site) {
            Members.write(run, site, member.whole(), value);
        } else if (hook instanceof Part element) {
            JavaValues.setElement(run, environment, element.whole(), element.key(), value);
        } else {
            LValues.writeReference(run, (LValue) hook, value);
        }
    }
}
