package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.ir.Specialization;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Namespace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.script.ScriptEngine;
import org.jspecify.annotations.Nullable;

/** The built-in names, which any variable can hide, and the operations that do their work without a call. */
public final class BuiltIns {
    private static final List<String> OF_BINDINGS = List.of("import", "finish", "args");
    private static final Map<String, Object> CONSTANTS = constants();

    /** The list that {@code args} gives, for as long as the host binds the same arguments. */
    private record ProgramArguments(@Nullable Object bound, Object list) implements Measurable {
        @Override
        public void measure(Footprint footprint) {
            footprint.add(list);
        }
    }

    private BuiltIns() {}

    private static Map<String, Object> constants() {
        Map<String, Object> constants = new LinkedHashMap<>();
        for (BuiltIn function : BuiltIn.values()) {
            constants.put(function.label(), function);
        }
        constants.put("nil", Nil.VALUE);
        constants.put("BYTE", Values.BYTE);
        constants.put("NODE", Values.NODE);
        constants.put("NIL", Values.NIL);
        constants.put("FUNCTION", Values.FUNCTION);
        constants.put(ExitCode.NAME, 0L);
        return Collections.unmodifiableMap(constants);
    }

    public static List<String> names() {
        List<String> names = new ArrayList<>(CONSTANTS.keySet());
        names.addAll(OF_BINDINGS);
        return names;
    }

    public static boolean has(String name) {
        return CONSTANTS.containsKey(name) || OF_BINDINGS.contains(name);
    }

    /** The value of a built-in name if it is the same with all Bindings; otherwise null. */
    public static @Nullable Object constant(String name) {
        return CONSTANTS.get(name);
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

    /** Ends a module, and gives the result of its {@code import}. */
    @Op
    public static Object completeImport(Run run, @Nullable Object value) {
        return Modules.complete(run, value);
    }

    /** Tells whether a value is still the built-in that its name stands for, so that a call can be left out. */
    @Op
    public static boolean isUnhidden(Object callee, Object builtIn) {
        return callee == builtIn;
    }

    @Op
    public static Object typeOf(Meter meter, Object value) {
        return Bytes.of(Values.type(meter, value));
    }

    @Specialization("typeOf")
    public static long unboxedTypeOf(Meter meter, Object value) {
        return Values.type(meter, value);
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
