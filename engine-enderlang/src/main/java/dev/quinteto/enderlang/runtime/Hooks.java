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
    private record Letter(Place text, long index) {}

    private record Member(MemberSite site, Object receiver) {}

    private record Element(Object container, Object key) {}

    private Hooks() {}

    @Op
    public static Object onLetter(Run run, Place text, long index) {
        Texts.checkIndex((Text) Places.readReference(run, text), index);
        return new Letter(text, index);
    }

    @Op
    public static long readBook(Run run, Object hook) {
        return hook instanceof Letter letter
                ? Texts.codePointAt((Text) Places.readReference(run, letter.text()), letter.index())
                : Places.readLong(run, (Place) hook);
    }

    @Op
    public static void writeBook(Run run, Object hook, int book) {
        if (hook instanceof Letter letter) {
            Text old = (Text) Places.readReference(run, letter.text());
            Places.writeReference(run, letter.text(), Books.replaceAt(run, old, letter.index(), book));
        } else {
            Places.writeLong(run, (Place) hook, book);
        }
    }

    @Op
    public static Object onMember(MemberSite site, Object receiver) {
        return new Member(site, receiver);
    }

    @Op
    public static Object onElement(Run run, Environment environment, Object container, Object key) {
        // Reading it checks the index at the call.
        HostParts.element(run, environment, container, key);
        return new Element(container, key);
    }

    @Op
    public static Object readHostValue(Run run, Environment environment, Object hook) {
        if (hook instanceof Member member) {
            return Members.read(run, member.site(), member.receiver());
        }
        return hook instanceof Element element
                ? HostParts.element(run, environment, element.container(), element.key())
                : Places.readReference(run, (Place) hook);
    }

    @Op
    public static void writeHostValue(Run run, Environment environment, Object hook, Object value) {
        if (hook instanceof Member member) {
            Members.write(run, member.site(), member.receiver(), value);
        } else if (hook instanceof Element element) {
            HostParts.setElement(run, environment, element.container(), element.key(), value);
        } else {
            Places.writeReference(run, (Place) hook, value);
        }
    }
}
