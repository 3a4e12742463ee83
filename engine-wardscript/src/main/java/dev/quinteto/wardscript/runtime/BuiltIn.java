package dev.quinteto.wardscript.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.host.Members;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.run.Run;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;

/** The built-in functions that need nothing of the Bindings. */
enum BuiltIn implements Native {
    PRESENT,
    SPRESENT,
    PRINT,
    INPUT,
    BOOL,
    TYPE,
    HASMEMBER,
    GETMEMBER;

    /** Composing takes more than linear time on some texts, and real names are short. */
    private static final int MAX_COMPOSED_NAME = 256;

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Object call(Run run, Arguments arguments) {
        return switch (this) {
            case PRESENT -> present(run, arguments);
            case SPRESENT -> Literals.ascii(run, Values.textForm(run, only(arguments)));
            case PRINT -> print(run, arguments);
            case INPUT -> input(run, arguments);
            case BOOL -> Bytes.of(Operators.isTrue(only(arguments)));
            case TYPE -> BuiltIns.typeOf(run, only(arguments));
            case HASMEMBER, GETMEMBER -> member(run, arguments);
        };
    }

    private static Object only(Arguments arguments) {
        arguments.requireCount(1);
        return arguments.get(0);
    }

    private static Object present(Run run, Arguments arguments) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < arguments.count(); i++) {
            run.step();
            line.append(Values.textForm(run, arguments.get(i))).append(' ');
        }
        ByteOutput.print(run, line.append('\n').toString().getBytes(UTF_8));
        return Nil.VALUE;
    }

    private static Object print(Run run, Arguments arguments) {
        for (int i = 0; i < arguments.count(); i++) {
            run.step();
            if (arguments.get(i) instanceof Long value) {
                ByteOutput.print(run, new byte[] {value.byteValue()});
            } else if (Values.type(run, arguments.get(i)) == Values.NODE) {
                ByteOutput.print(run, arguments.stringAt(i));
            }
        }
        return Nil.VALUE;
    }

    private static Object input(Run run, Arguments arguments) {
        print(run, arguments);
        byte[] line = ByteInput.of(run).readLine(run, Integer.MAX_VALUE);
        int length = line.length;
        if (length == 0) {
            throw new ScriptError("expected a line for 'input', but found the end of the input");
        }
        if (line[length - 1] == '\n') {
            length -= length > 1 && line[length - 2] == '\r' ? 2 : 1;
        }
        return Chain.STRING.of(run, Arrays.copyOf(line, length));
    }

    private Object member(Run run, Arguments arguments) {
        arguments.requireCount(2);
        Object owner = arguments.get(0);
        if (!(owner instanceof Node) && !Values.isHostObject(owner)) {
            throw arguments.wrong(0, "a node");
        }
        String name = arguments.textAt(1);
        if (!(owner instanceof Node node)) {
            InlineCache site = new InlineCache(arguments.language, name);
            return this == HASMEMBER ? Bytes.of(Members.hasProperty(run, site, owner)) : Members.read(run, site, owner);
        }
        if (!node.has(name) && name.length() <= MAX_COMPOSED_NAME) {
            name = Normalizer.normalize(name, Normalizer.Form.NFC);
        }
        return this == HASMEMBER
                ? Bytes.of(node.has(name))
                : node.get(run, node.slot(name).index());
    }
}
