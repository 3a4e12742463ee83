package dev.quinteto.benchmarks;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Globals;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.lib.OneArgFunction;
import org.luaj.vm2.lib.jse.CoerceJavaToLua;
import org.luaj.vm2.lib.jse.JsePlatform;
import org.luaj.vm2.luajc.LuaJC;

/** LuaJ, through its own API: its JSR-223 engine cannot invoke functions. */
final class LuaSession implements Session {
    private final Globals globals = JsePlatform.standardGlobals();

    LuaSession(boolean toBytecode) {
        if (toBytecode) {
            LuaJC.install(globals);
        }
    }

    @Override
    public @Nullable Object eval(String source) {
        return toJava(globals.load(source, "workload").call());
    }

    @Override
    public @Nullable Object call(String function, Object... arguments) {
        LuaValue callee = globals.get(function);
        return toJava(
                switch (arguments.length) {
                    case 0 -> callee.call();
                    case 1 -> callee.call(CoerceJavaToLua.coerce(arguments[0]));
                    default -> callee.call(CoerceJavaToLua.coerce(arguments[0]), CoerceJavaToLua.coerce(arguments[1]));
                });
    }

    @Override
    public void bind(String name, IntUnaryOperator function) {
        globals.set(name, new OneArgFunction() {
            @Override
            public LuaValue call(LuaValue argument) {
                return valueOf(function.applyAsInt(argument.toint()));
            }
        });
    }

    @Override
    public void put(String name, Object value) {
        globals.set(name, CoerceJavaToLua.coerce(value));
    }

    /** The chunk's environment is a table that hands each look-up on to the variables of the current run. */
    @Override
    public Rule compile(String source) {
        LuaTable toGlobals = LuaValue.tableOf(new LuaValue[] {LuaValue.INDEX, globals});
        LuaTable toVariables = new LuaTable();
        LuaValue chunk = globals.load(source, "rule", (LuaTable) new LuaTable().setmetatable(toVariables));
        return variables -> {
            LuaTable fresh = new LuaTable();
            variables.forEach((name, value) -> fresh.set(name, CoerceJavaToLua.coerce(value)));
            toVariables.set(LuaValue.INDEX, fresh.setmetatable(toGlobals));
            return toJava(chunk.call());
        };
    }

    private static @Nullable Object toJava(LuaValue value) {
        return switch (value.type()) {
            case LuaValue.TNIL -> null;
            case LuaValue.TNUMBER -> value.toint();
            default -> value.tojstring();
        };
    }
}
