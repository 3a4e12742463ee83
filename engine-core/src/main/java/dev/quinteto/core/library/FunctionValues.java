package dev.quinteto.core.library;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostElements;
import dev.quinteto.core.host.HostIterator;
import dev.quinteto.core.host.HostObjects;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.BuiltInHandle;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.run.Run;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The library's functions as values, and their calls with an array of arguments. */
public final class FunctionValues {
    private FunctionValues() {}

    /** A function as a value, which every language and Java can call as they call another language's built-in. */
    @Op
    public static Object of(Meter meter, LibraryFunction function) {
        return new BuiltInHandle(meter, LibraryLanguage.INSTANCE, function.spelling, function);
    }

    /** Calls a function. The caller has checked the number of arguments, which are values of the calling language. */
    @Op
    public static Object apply(Run run, Environment environment, LibraryFunction function, Object[] arguments) {
        return new Application(run, environment.language, function, arguments).result();
    }

    private static final class Application {
        private final Run run;
        private final Language language;
        private final LibraryFunction function;
        private final Object[] arguments;

        Application(Run run, Language language, LibraryFunction function, Object[] arguments) {
            this.run = run;
            this.language = language;
            this.function = function;
            this.arguments = arguments;
        }

        Object result() {
            run.step();
            return switch (function) {
                case ABS -> Extremes.abs(run, number(0));
                case MIN, MAX -> extreme();
                case FLOOR -> Rounding.floor(run, number(0));
                case CEIL -> Rounding.ceil(run, number(0));
                case ROUND ->
                    arguments.length == 1
                            ? Rounding.round(run, number(0))
                            : Rounding.roundTo(run, number(0), number(1));
                case SQRT -> FloatFunctions.sqrt(real(0));
                case POW -> Powers.pow(run, number(0), number(1));
                case SIN -> FloatFunctions.sin(real(0));
                case COS -> FloatFunctions.cos(real(0));
                case TAN -> FloatFunctions.tan(real(0));
                case ATAN2 -> FloatFunctions.atan2(real(0), real(1));
                case EXP -> FloatFunctions.exp(real(0));
                case LOG -> FloatFunctions.log(real(0));
                case RANDOM -> random();
                case NEW_LIST -> filled(new LibraryList(run));
                case NEW_MAP -> language.fromJava(run, new LibraryMap(run));
                case NEW_SET -> filled(new LibrarySet(run));
            };
        }

        private Number extreme() {
            Number best = null;
            if (arguments.length > 1) {
                for (Object argument : arguments) {
                    run.step();
                    best = better(best, argument);
                }
            } else {
                Object container = language.toJava(run, arguments[0]);
                if (!HostElements.isIterable(container)) {
                    throw new ScriptError(
                            "{0} takes several numbers or one container, but got {1}",
                            Messages.quote(function.spelling), HostObjects.describe(container));
                }
                HostIterator items = HostElements.iterate(run, language, arguments[0]);
                for (Object item = HostElements.next(run, items); item != null; item = HostElements.next(run, items)) {
                    best = better(best, item);
                }
            }
            if (best == null) {
                throw new ScriptError("{0} of an empty container has no value", Messages.quote(function.spelling));
            }
            return best;
        }

        private Number better(@Nullable Number best, Object item) {
            Number next = NumberArguments.require(run, language, item, function.spelling);
            if (best == null) {
                return next;
            }
            return function == LibraryFunction.MIN ? Extremes.min(run, best, next) : Extremes.max(run, best, next);
        }

        private Object random() {
            Random random = Environment.random(run, run.runner.namespace(run.context));
            if (arguments.length == 0) {
                return random.nextDouble();
            }
            return RandomNumbers.draw(run, random, number(0), number(1));
        }

        private Object filled(Collection<@Nullable Object> container) {
            for (Object argument : arguments) {
                // An enum constant and its name count as the same element of a set, as they do when a script calls
                // 'add'.
                if (!(container instanceof Set<?> && HostElements.contains(run, language, container, argument))) {
                    container.add(language.toJava(run, argument));
                }
            }
            return language.fromJava(run, container);
        }

        private Number number(int index) {
            return NumberArguments.require(run, language, arguments[index], function.spelling);
        }

        private double real(int index) {
            return NumberArguments.toDouble(run, number(index), function.spelling);
        }
    }

    /**
     * A {@link BuiltInHandle} needs a language to convert its arguments and to make the call. For a library function
     * that is this stand-in, which takes Java's values as they are and compiles nothing.
     */
    private static final class LibraryLanguage extends Language {
        static final LibraryLanguage INSTANCE = new LibraryLanguage();

        @Override
        public Code compile(Compilation compilation) {
            throw new UnsupportedOperationException("the library is no language to write in");
        }

        @Override
        public Object call(Run run, Object callee, Object[] arguments) {
            LibraryFunction function = (LibraryFunction) callee;
            if (!function.accepts(arguments.length)) {
                throw new ScriptError(function.wrongCount(arguments.length));
            }
            return new Application(run, this, function, arguments).result();
        }

        @Override
        public List<String> words() {
            return LibraryFunction.spellings();
        }

        @Override
        public Object fromJava(Meter meter, @Nullable Object value) {
            return value == null ? Nil.VALUE : value;
        }

        @Override
        public @Nullable Object toJava(Meter meter, Object value) {
            return value == Nil.VALUE ? null : value;
        }
    }
}
