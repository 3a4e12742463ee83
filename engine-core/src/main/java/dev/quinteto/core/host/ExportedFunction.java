package dev.quinteto.core.host;

import dev.quinteto.HostAccess;
import dev.quinteto.HostFunction;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.host.call.Overloads;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.proxy.FunctionCall;
import dev.quinteto.core.host.reflect.HostType;
import dev.quinteto.core.host.reflect.HostTypes;
import dev.quinteto.core.vm.run.Runner;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The {@code @Export} methods of one name on one object, as a function in the Bindings. */
public final class ExportedFunction implements HostFunction {
    public final Object owner;
    public final Overloads methods;
    public final String name;
    private final Runner runner;

    private ExportedFunction(Runner runner, Object owner, String name, Overloads methods) {
        this.runner = runner;
        this.owner = owner;
        this.name = name;
        this.methods = methods;
    }

    /**
     * The functions of an object, by name.
     *
     * @throws IllegalArgumentException if it has none, or one that Java does not let us call
     */
    public static Map<String, Object> allOf(Runner runner, Object owner) {
        HostType type = HostTypes.of(runner, owner);
        Map<String, Object> functions = new TreeMap<>();
        for (String name : type.declarations().exportedFunctions()) {
            Overloads methods = type.find(name, 0, HostAccess.EXPORTED);
            if (methods.isEmpty()) {
                throw new IllegalArgumentException(type.type.getName() + " cannot export '" + name + "': "
                        + (type.isClosed
                                ? "scripts never reach a class of its kind"
                                : "make the class public in an exported package, or open its package"));
            }
            functions.put(name, new ExportedFunction(runner, owner, name, methods));
        }
        if (functions.isEmpty()) {
            throw new IllegalArgumentException(type.type.getName() + " has no public instance method marked @Export");
        }
        return functions;
    }

    /** Java gets the same conversions and choice of overload as a script. */
    @Override
    public @Nullable Object call(@Nullable Object... arguments) throws QuintetoException {
        return runner.execute(new FunctionCall(runner.language, this, arguments, Target.OBJECT, null));
    }

    @Override
    public String toString() {
        return "<function " + name + ">";
    }
}
