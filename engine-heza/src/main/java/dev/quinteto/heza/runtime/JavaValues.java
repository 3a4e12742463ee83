package dev.quinteto.heza.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;
import dev.quinteto.heza.advice.HezaPhrasebook;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How values cross between Heza and Java. Heza has no containers, so only strings are ever copied. */
public final class JavaValues {
    private JavaValues() {}

    public static Object fromJava(Meter meter, @Nullable Object value) {
        if (value == null) {
            return Nil.VALUE;
        }
        Number number = Numbers.fromJava(meter, value);
        if (number != null) {
            return number;
        }
        if (value instanceof Character character) {
            return Text.ofCodePoint(meter, character);
        }
        return value instanceof CharSequence text ? Text.fromJava(meter, text) : value;
    }

    public static @Nullable Object toJava(Meter meter, Object value) {
        if (value instanceof Text text) {
            return text.toJava(meter);
        }
        return value == Nil.VALUE ? null : value;
    }

    /** Keeps a script from reaching the members of its own values' Java forms. */
    public static void requireHostObject(Object receiver, String member) {
        if (receiver instanceof Text text ? text.hostText() == null : !Values.isHostObject(receiver)) {
            throw new ScriptError(noMember(receiver, member));
        }
    }

    private static Message noMember(Object receiver, String member) {
        List<String> methods = List.of("Reverse", "Equals");
        if (methods.contains(member)) {
            return Message.of(
                    "{0} is a method, so it needs parentheses: {1}",
                    Messages.quote(member), member + (member.equals("Equals") ? "(...)" : "()"));
        }
        Message missing = Message.of(
                "expected a host object with a member {0}, but found {1}",
                Messages.quote(member), Values.describe(receiver));
        return new HezaPhrasebook().unknownMember(missing, member, methods);
    }
}
