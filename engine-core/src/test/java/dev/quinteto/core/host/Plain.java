package dev.quinteto.core.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.HostAccess;
import dev.quinteto.Limits;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.host.convert.JavaNumbers;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.jit.BytecodeCompiler;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.run.Job;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import dev.quinteto.spi.EngineOptions;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.function.Executable;

/** A language whose values are Java's own, and whose numbers can stand for truth values. */
final class Plain extends Language {
    final Runner runner;

    Plain() {
        this(HostAccess.PUBLIC, Limits.defaults());
    }

    Plain(HostAccess access, Limits limits) {
        runner = new Runner(
                this,
                new EngineOptions(null, null, null, null, limits, access, null, null, null, null, null, null),
                HostFunctions::isFunction,
                new BytecodeCompiler());
    }

    Object run(Function<Run, Object> work) throws QuintetoException {
        return runner.execute(new Job() {
            @Override
            protected Object perform(Run run) {
                return toJava(run, work.apply(run));
            }
        });
    }

    Object read(Object receiver, String name) throws QuintetoException {
        return run(run -> Members.read(run, new InlineCache(this, name), receiver));
    }

    void write(Object receiver, String name, Object value) throws QuintetoException {
        run(run -> {
            Members.write(run, new InlineCache(this, name), receiver, value);
            return Nil.VALUE;
        });
    }

    Object method(Object receiver, String name, Object... arguments) throws QuintetoException {
        return run(run -> Members.call(run, new InlineCache(this, name), receiver, objects(arguments)));
    }

    Object function(Object callee, Object... arguments) throws QuintetoException {
        return run(run -> call(run, callee, objects(arguments)));
    }

    private static Object[] objects(Object[] arguments) {
        return Arrays.copyOf(arguments, arguments.length, Object[].class);
    }

    static QuintetoException assertFails(String message, Executable action) {
        QuintetoException failure = assertThrows(QuintetoException.class, action);
        assertEquals(message, failure.diagnostic().message());
        return failure;
    }

    @Override
    public Code compile(Compilation compilation) {
        throw new AssertionError("it has no syntax");
    }

    @Override
    public Object call(Run run, Object callee, Object[] arguments) {
        return HostFunctions.call(run, this, callee, arguments);
    }

    @Override
    public List<String> words() {
        return List.of();
    }

    @Override
    public boolean hasPlainNumbers() {
        return true;
    }

    @Override
    public Object coerce(Meter meter, Object value, Class<?> target) {
        return value instanceof Long number && JavaNumbers.boxed(target) == Boolean.class
                ? (Object) (number != 0)
                : null;
    }

    @Override
    public Object fromJava(Meter meter, Object value) {
        return value == null ? Nil.VALUE : value;
    }

    @Override
    public Object toJava(Meter meter, Object value) {
        return value == Nil.VALUE ? null : value;
    }
}
