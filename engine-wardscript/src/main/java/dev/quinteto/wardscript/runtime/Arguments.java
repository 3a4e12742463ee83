package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.Language;

/** The arguments of a call of a {@link Native}, checked as they are taken. */
final class Arguments {
    final Language language;

    private final Meter meter;
    private final Native function;
    private final Object[] values;

    Arguments(Meter meter, Language language, Native function, Object[] values) {
        this.language = language;
        this.meter = meter;
        this.function = function;
        this.values = values;
    }

    int count() {
        return values.length;
    }

    void requireCount(int expected) {
        if (values.length != expected) {
            throw new ScriptError(Messages.wrongArgumentCount(function.label(), expected, values.length));
        }
    }

    Object get(int index) {
        return values[index];
    }

    int byteAt(int index) {
        if (values[index] instanceof Long value) {
            return value.intValue();
        }
        throw wrong(index, "a byte");
    }

    byte[] stringAt(int index) {
        return string(index, values[index]);
    }

    String textAt(int index) {
        byte[] bytes = stringAt(index);
        return Bytes.decode(meter, bytes, bytes.length);
    }

    /** The bytes of a string that an argument is, or stands for. The caller must not change them. */
    byte[] string(int index, Object string) {
        if (Chain.isPackedString(string)) {
            return Chain.packedBytes(meter, (Node) string);
        }
        if (string != Nil.VALUE) {
            requireChain(index, string, Chain.STRING, "a string");
        }
        return Chain.STRING.bytes(meter, string);
    }

    /** Checks the first link of a chain that an argument is, or stands for. */
    Node requireChain(int index, Object first, Chain chain, @Template String expected) {
        if (!(first instanceof Node link)) {
            throw wrong(index, expected, Values.describe(first));
        }
        Message flaw = chain.flaw(meter, link, false);
        if (flaw != null) {
            throw wrong(index, expected, link.shape == Shape.LIST ? Message.of("a list") : flaw);
        }
        return link;
    }

    /** An argument that must be a node with all of these members. */
    Node objectAt(int index, @Template String expected, String... members) {
        if (!(values[index] instanceof Node node)) {
            throw wrong(index, expected);
        }
        for (String member : members) {
            if (!node.has(member)) {
                throw wrong(index, expected, Message.of("a node without '{0}'", member));
            }
        }
        return node;
    }

    ScriptError wrong(int index, @Template String expected) {
        return wrong(index, expected, Values.describe(values[index]));
    }

    ScriptError wrong(int index, @Template String expected, Message found) {
        return new ScriptError(
                "expected {0} as argument {1} of '{2}', but found {3}",
                Message.of(expected), index + 1, function.label(), found);
    }
}
