package dev.quinteto.enderlang.runtime;

import dev.quinteto.core.host.MemberSite;
import dev.quinteto.core.host.Members;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.run.Environment;
import dev.quinteto.core.run.Run;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.text.Texts;
import dev.quinteto.core.typed.Place;
import dev.quinteto.core.typed.Places;

/**
 * The hooks of type book or host. Besides a {@link Place} of the core, such a hook can stand for a character of a text,
 * or for a member or element of a host object.
 */
public final class Hooks {
    /** The key is the index of a character, the {@link MemberSite} of a member, or the key of an element. */
    private record Part(Object whole, Object key) {}

    private Hooks() {}

    @Op
    public static Object onLetter(Run run, Place text, long index) {
        Texts.checkIndex((Text) Places.readReference(run, text), index);
        return new Part(text, index);
    }

    @Op
    public static long readBook(Run run, Object hook) {
        return hook instanceof Part letter
                ? Texts.codePointAt((Text) Places.readReference(run, (Place) letter.whole()), (Long) letter.key())
                : Places.readLong(run, (Place) hook);
    }

    @Op
    public static void writeBook(Run run, Object hook, int book) {
        if (hook instanceof Part letter) {
            Text old = (Text) Places.readReference(run, (Place) letter.whole());
            Places.writeReference(run, (Place) letter.whole(), Books.replaceAt(run, old, (Long) letter.key(), book));
        } else {
            Places.writeLong(run, (Place) hook, book);
        }
    }

    @Op
    public static Object onMember(MemberSite site, Object receiver) {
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
        if (hook instanceof Part member && member.key() instanceof MemberSite site) {
            return Members.read(run, site, member.whole());
        }
        return hook instanceof Part element
                ? JavaValues.element(run, environment, element.whole(), element.key())
                : Places.readReference(run, (Place) hook);
    }

    @Op
    public static void writeHostValue(Run run, Environment environment, Object hook, Object value) {
        if (hook instanceof Part member && member.key() instanceof MemberSite site) {
            Members.write(run, site, member.whole(), value);
        } else if (hook instanceof Part element) {
            JavaValues.setElement(run, environment, element.whole(), element.key(), value);
        } else {
            Places.writeReference(run, (Place) hook, value);
        }
    }
}
