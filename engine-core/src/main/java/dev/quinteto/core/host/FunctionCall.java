package dev.quinteto.core.host;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.vm.Calls;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Invocation;
import dev.quinteto.core.vm.run.Job;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Namespace;
import org.jspecify.annotations.Nullable;

/** A call from Java to a function that is no closure, made as a script of some language would make it. */
final class FunctionCall extends Job {
    private static final Message WRONG_RESULT = Message.of("the function must return {0}, but got {1}");

    private final Language language;
    private final Object function;
    private final @Nullable Object[] arguments;
    private final Target resultType;
    private final @Nullable Namespace maker;

    FunctionCall(
            Language language,
            Object function,
            @Nullable Object @Nullable [] arguments,
            Target resultType,
            @Nullable Namespace maker) {
        this.maker = maker;
        this.language = language;
        this.function = function;
        this.arguments = Invocation.orNone(arguments);
        this.resultType = resultType;
    }

    @Override
    protected @Nullable Namespace maker() {
        return maker;
    }

    @Override
    protected @Nullable Object perform(Run run) {
        Object result = run.call(language, language.fromJava(run, function), Calls.fromJava(run, language, arguments));
        return FunctionalInterfaces.isVoid(resultType.raw())
                ? FunctionalInterfaces.voidResult(resultType.raw())
                : Converter.require(run, language, result, language.toJava(run, result), resultType, WRONG_RESULT);
    }
}
