package dev.quinteto.benchmarks;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.Script;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** Rhino, through its own API. Its context stays entered on the thread that made the session. */
final class RhinoSession implements Session {
    private final Context context = Context.getCurrentContext() != null ? Context.getCurrentContext() : enter();
    private final ScriptableObject scope = context.initStandardObjects();

    /** Scripts read a Map's entries as properties, and get Java's strings and numbers unwrapped, as in Nashorn. */
    private static Context enter() {
        Context context = new ContextFactory() {
            @Override
            protected boolean hasFeature(Context asked, int feature) {
                return feature == Context.FEATURE_ENABLE_JAVA_MAP_ACCESS || super.hasFeature(asked, feature);
            }
        }.enterContext();
        context.getWrapFactory().setJavaPrimitiveWrap(false);
        return context;
    }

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

    @Override
    public void put(String name, Object value) {
        scope.put(name, scope, Context.javaToJS(value, scope, context));
    }

    @Override
    public Rule compile(String source) {
        Script script = context.compileString(source, "rule", 1, null);
        return variables -> {
            Scriptable fresh = context.newObject(scope);
            fresh.setPrototype(scope);
            fresh.setParentScope(null);
            variables.forEach((name, value) -> fresh.put(name, fresh, Context.javaToJS(value, scope, context)));
            return script.exec(context, fresh, fresh);
        };
    }
}
