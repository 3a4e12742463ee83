package dev.quinteto.core.typed;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.value.ValueModel;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A statically typed language. The {@link StaticType} of a script's value converts that value to and from Java. So the
 * conversions here only see {@linkplain HostValues host values}, and the only dynamic calls are those of host functions.
 */
public abstract class TypedLanguage extends Language {
    @Override
    public final Object fromJava(Meter meter, @Nullable Object value) {
        return HostValues.fromJava(value);
    }

    @Override
    public final @Nullable Object toJava(Meter meter, Object value) {
        return HostValues.toJava(value);
    }

    @Override
    public final ValueModel values() {
        return UntypedValueModel.INSTANCE;
    }

    @Override
    public final boolean hasPlainNumbers() {
        return true;
    }

    @Override
    public final Object call(Run run, Object callee, Object[] arguments) {
        return HostFunctions.call(run, this, callee, arguments);
    }

    @Override
    public Map<String, Object> members(Object subject) {
        Map<String, Object> members = new HashMap<>();
        if (subject instanceof RecordType record) {
            for (RecordType.Field field : record.fields) {
                members.put(field.name(), field.type());
            }
        }
        return members;
    }

    @Override
    public final boolean hasHostMembers(Object value) {
        return !(value instanceof StaticType) && value != Nil.VALUE;
    }

    /** A record reaches Java as a map. */
    @Override
    public final boolean isScriptObject(Object javaValue) {
        return javaValue instanceof Map<?, ?>;
    }

    @Override
    public final @Nullable Closure method(Object receiver, String name, @Nullable Closure topLevel) {
        return topLevel;
    }

    /**
     * A script can define a function in place of a host function. Code that was compiled to call the host function then
     * finds that name undefined, and gets the script's function here.
     */
    @Override
    public final Object undefined(Run run, Cell cell) {
        if (cell.global().declaration() != null) {
            return undeclared(run, cell);
        }
        Closure replacement = cell.function();
        return replacement != null ? replacement : super.undefined(run, cell);
    }

    /**
     * Called when a script reads a global whose declaration has not run, or that the host has removed. Gives a value,
     * or fails.
     */
    protected Object undeclared(Run run, Cell cell) {
        throw new ScriptError(
                "{0} has no value: its declaration never ran, or the host removed it", Messages.quote(cell.name()));
    }
}
