package dev.quinteto.enderlang.check;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.typed.FunctionType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedStatement;
import dev.quinteto.core.value.Footprint;
import dev.quinteto.core.value.Measurable;
import dev.quinteto.core.vm.link.Compilation;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What earlier evals have left in the Bindings. Structure types, anvils and the marks of constants are private entries,
 * under keys that hold a space and so are no script's names.
 */
public final class PersistentSymbols {
    /** Equal structure types can have different zero values, so this equals only itself. */
    public static final class Structure implements Measurable {
        private final StaticType type;

        public Structure(StaticType type) {
            this.type = type;
        }

        @Override
        public void measure(Footprint footprint) {
            footprint.add(type);
        }
    }

    private final Compilation compilation;
    private final Map<String, Variable> variables = new HashMap<>();

    PersistentSymbols(Compilation compilation) {
        this.compilation = compilation;
    }

    @Nullable
    Variable variable(String name) {
        Variable variable = variables.get(name);
        if (variable == null && compilation.declared(Global.Space.VARIABLE, name) instanceof StaticType type) {
            Object mark = fact(constantKey(name));
            variable = new Variable(name, Variable.Kind.GLOBAL, mark instanceof Long, type);
            variable.plainSize = mark instanceof Long size ? size : Variable.NO_SIZE;
            variables.put(name, variable);
        }
        return variable;
    }

    /**
     * What marks a global as a constant, or takes an earlier eval's mark away; null if there is no need. The mark is
     * apart from the declaration, so that older routines go on with a variable that only changes in this.
     */
    @Nullable
    TypedStatement mark(int position, Variable global) {
        String key = constantKey(global.name);
        if (global.constant) {
            return new EnderLangStatement.Persist(position, key, global.plainSize);
        }
        return fact(key) instanceof Long ? new EnderLangStatement.Persist(position, key, false) : null;
    }

    @Nullable
    Routine routine(String name) {
        return compilation.declared(Global.Space.FUNCTION, name) instanceof FunctionType functionType
                ? new Routine(name, functionType)
                : null;
    }

    @Nullable
    StaticType structure(String name) {
        return fact(structureKey(name)) instanceof Structure structure ? structure.type : null;
    }

    static TypedStatement persistStructure(int position, String name, StaticType type) {
        return new EnderLangStatement.Persist(position, structureKey(name), type);
    }

    boolean hasAnvil(String anvil) {
        return fact(anvil) != null;
    }

    static String anvilKey(StaticType from, StaticType to) {
        return "anvil " + from + " -> " + to;
    }

    private @Nullable Object fact(String key) {
        return compilation.declared(Global.Space.PRIVATE, key);
    }

    private static String constantKey(String name) {
        return "beacon " + name;
    }

    private static String structureKey(String name) {
        return "structure " + name;
    }
}
