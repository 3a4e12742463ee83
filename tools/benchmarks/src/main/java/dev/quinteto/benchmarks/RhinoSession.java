package dev.quinteto.benchmarks;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** Rhino, through its own API. Its context stays entered on the thread that made the session. */
final class RhinoSession implements Session {
    private final Context context = Context.getCurrentContext() != null ? Context.getCurrentContext() : Context.enter();
    private final ScriptableObject scope = context.initStandardObjects();

    @Override
    public @Nullable Object eval(String source) {
        return context.evaluateString(scope, source, "workload", 1, null);
    }

    @Override
    public @Nullable Object call(String function, Object... arguments) {
        Object[] wrapped = new Object[arguments.length];
        for (int i = 0; i < wrapped.length; i++) {
            wrapped[i] = Context.javaToJS(arguments[i], scope, context);
        }
        Object result = ((Function) scope.get(function, scope)).call(context, scope, scope, wrapped);
        return result instanceof CharSequence rope ? rope.toString() : result;
    }

    @Override
    public void bind(String name, IntUnaryOperator function) {
        Scriptable holder = context.newObject(scope);
        holder.put(
                "applyAsInt",
                holder,
                new LambdaFunction(
                        scope,
                        name,
                        1,
                        (cx, where, self, arguments) -> function.applyAsInt(((Number) arguments[0]).intValue())));
        scope.put(name, scope, holder);
    }
}
