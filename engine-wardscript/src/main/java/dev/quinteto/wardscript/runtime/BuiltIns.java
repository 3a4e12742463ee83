package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.run.Environment;
import dev.quinteto.core.run.Nil;
import dev.quinteto.core.run.Run;
import dev.quinteto.core.scope.Namespace;
import java.util.List;
import javax.script.ScriptEngine;
import org.jspecify.annotations.Nullable;

/** The built-in names, which any variable can hide. */
public final class BuiltIns {
    public static final List<String> NAMES = List.of(
            "present",
            "spresent",
            "print",
            "input",
            "bool",
            "type",
            "hasmember",
            "getmember",
            "import",
            "finish",
            "nil",
            "BYTE",
            "NODE",
            "NIL",
            "FUNCTION",
            "args",
            ExitCode.NAME);

    /** The list that {@code args} gives, for as long as the host binds the same arguments. */
    private record ProgramArguments(@Nullable Object bound, Object list) {}

    private BuiltIns() {}

    /** The value of a built-in name if it is the same with all Bindings; otherwise null. */
    public static @Nullable Object constant(String name) {
        return switch (name) {
            case "present" -> BuiltIn.PRESENT;
            case "spresent" -> BuiltIn.SPRESENT;
            case "print" -> BuiltIn.PRINT;
            case "input" -> BuiltIn.INPUT;
            case "bool" -> BuiltIn.BOOL;
            case "type" -> BuiltIn.TYPE;
            case "hasmember" -> BuiltIn.HASMEMBER;
            case "getmember" -> BuiltIn.GETMEMBER;
            case "nil" -> Nil.VALUE;
            case "BYTE" -> Bytes.of(Values.BYTE);
            case "NODE" -> Bytes.of(Values.NODE);
            case "NIL" -> Bytes.of(Values.NIL);
            case "FUNCTION" -> Bytes.of(Values.FUNCTION);
            case ExitCode.NAME -> 0L;
            default -> null;
        };
    }

    public static boolean isFunction(String name) {
        return constant(name) instanceof BuiltIn || name.equals("import") || name.equals("finish");
    }

    /** The value of a built-in name that is no {@link #constant}. */
    @Op
    public static Object ofBindings(Run run, Environment environment, String name) {
        return switch (name) {
            case "import" -> Modules.of(environment);
            case "finish" -> ExitCode.finish(environment);
            default -> programArguments(run, environment.namespace);
        };
    }

    /** Tells whether a value is still the built-in that its name stands for, so that a call can be left out. */
    @Op
    public static boolean isUnhidden(Object callee, Object builtIn) {
        return callee == builtIn;
    }

    private static Object programArguments(Run run, Namespace namespace) {
        Object bound = run.context.getAttribute(ScriptEngine.ARGV);
        ProgramArguments known = namespace.findState(ProgramArguments.class);
        if (known == null || known.bound() != bound) {
            Object[] items =
                    bound instanceof Object[] array ? array : bound instanceof List<?> list ? list.toArray() : null;
            Object[] strings = new Object[items == null ? 0 : items.length];
            for (int i = 0; items != null && i < items.length; i++) {
                strings[i] = Literals.text(run, String.valueOf(items[i]));
            }
            known = new ProgramArguments(bound, Literals.list(run, strings));
            namespace.putState(ProgramArguments.class, known);
        }
        return known.list();
    }
}
