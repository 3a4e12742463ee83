package dev.quinteto.core.host.proxy;

import dev.quinteto.core.host.convert.Converter;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.reflect.FunctionalInterfaces;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.vm.Calls;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Invocation;
import dev.quinteto.core.vm.run.Job;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Namespace;
import org.jspecify.annotations.Nullable;

/** A call from Java to a function that is no closure, made as a script of some language would make it. */
public final class FunctionCall extends Job {
    private static final Message WRONG_RESULT = Message.of("the function must return {0}, but got {1}");

    private final Language language;
    private final Object function;
    private final @Nullable Object[] arguments;
    private final Target resultType;
    private final @Nullable Namespace creationScope;

    public FunctionCall(
            Language language,
            Object function,
            @Nullable Object @Nullable [] arguments,
            Target resultType,
            @Nullable Namespace creationScope) {
        this.creationScope = creationScope;
        this.language = language;
        this.function = function;
        this.arguments = Invocation.orNone(arguments);
        this.resultType = resultType;
    }

    @Override
    protected @Nullable Namespace creationScope() {
        return creationScope;
    }

    @Override
    protected @Nullable Object perform(Run run) {
        Object result = run.call(language, language.fromJava(run, function), Calls.fromJava(run, language, arguments));
        return FunctionalInterfaces.isVoid(resultType.raw())
                ? FunctionalInterfaces.voidResult(resultType.raw())
                : Converter.require(run, language, result, language.toJava(run, result), resultType, WRONG_RESULT);
    }
}
