package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostElements;
import dev.quinteto.core.host.HostIterator;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;

/** What the built-in functions do. */
public final class BuiltIns {
    private BuiltIns() {}

    @Op
    public static Object call(Run run, Environment environment, BuiltIn builtIn, Object[] arguments) {
        return invoke(run, environment.language, builtIn, arguments);
    }

    static Object invoke(Run run, Language language, BuiltIn builtIn, Object[] arguments) {
        builtIn.requireArguments(arguments.length);
        Object first = arguments.length == 0 ? Text.EMPTY : arguments[0];
        return switch (builtIn) {
            case MOSTRAR -> show(run, arguments);
            case INGRESAR -> ask(run, first);
            case LARGO -> Sequences.lengthOf(run, language, first);
            case REVERSED, INVERTIR -> reversed(run, builtIn, Sequences.listed(run, language, first));
            case RANGO -> range(run, arguments);
            case MATRIZ -> NestedLists.matrix(run, Sequences.listed(run, language, first), arguments[1]);
            case ENUMERAR -> enumerate(run, Sequences.listed(run, language, first));
            case TODOS -> Values.of(!hasItemThatIs(false, run, language, builtIn, first));
            case ALGUNO -> Values.of(hasItemThatIs(true, run, language, builtIn, first));
            case LISTA -> Sequences.collect(run, language, builtIn.needsSequence, first);
            case RELU -> Numbers.compare(run, Values.number(builtIn.needsNumber, first), 0L) > 0 ? first : (Object) 0L;
            case APLANAR ->
                Sequences.listed(run, language, first) instanceof HasyaList list
                        ? NestedLists.flatten(run, list)
                        : Sequences.snapshot(run, builtIn.needsSequence, first);
            case ENTERO -> Conversions.toInteger(run, first);
            case DECIMAL -> Conversions.toFloat(run, first);
            case CADENA -> Conversions.toText(run, first);
            case MAPEAR, FILTRAR -> throw new IllegalArgumentException(builtIn + " is written in IR");
        };
    }

    /** Checks the arguments of {@code mapear} or {@code filtrar}, and gives the items to go through. */
    @Op
    public static HasyaList itemsForCallback(
            Run run, Environment environment, BuiltIn builtIn, Object function, Object sequence) {
        if (!Functions.isFunction(run, function)) {
            throw new ScriptError(
                    "expected a function for '{0}', but found {1}", builtIn.spelling(), Values.describe(function));
        }
        return Sequences.collect(run, environment.language, builtIn.needsSequence, sequence);
    }

    @Op
    public static void collect(Meter meter, HasyaList results, Object item) {
        results.add(meter, item);
    }

    private static Object show(Run run, Object[] values) {
        if (!Imports.isLoading(run)) {
            run.output().print(Printer.line(run, values));
        }
        return Nil.VALUE;
    }

    private static Text ask(Run run, Object prompt) {
        Text text = Printer.text(run, prompt);
        if (!text.isEmpty()) {
            run.output().print(text.toString());
        }
        String line = run.input().readLine();
        if (line == null) {
            throw new ScriptError("expected a line for 'ingresar', but found the end of the input");
        }
        return Text.of(run, line);
    }

    private static Object reversed(Meter meter, BuiltIn builtIn, Object sequence) {
        int length = Sequences.lengthOf(builtIn.needsSequence, sequence);
        return sequence instanceof HasyaList list
                ? Lists.pick(meter, list, length - 1, length, -1)
                : ((Text) sequence).reverse(meter);
    }

    private static HasyaList range(Meter meter, Object[] arguments) {
        Number start = arguments.length == 1 ? (Number) 0L : rangeBound(meter, arguments[0]);
        Number end = rangeBound(meter, arguments[arguments.length == 1 ? 0 : 1]);
        Number step = arguments.length == 3 ? rangeBound(meter, arguments[2]) : (Number) 1L;
        if (Integers.signum(step) == 0) {
            throw new ScriptError("the step of 'rango' cannot be zero");
        }
        return Lists.range(meter, start, end, step);
    }

    private static Number rangeBound(Meter meter, Object bound) {
        return Conversions.truncate(meter, Values.number(BuiltIn.RANGO.needsNumber, bound));
    }

    private static HasyaList enumerate(Meter meter, Object sequence) {
        int length = Sequences.lengthOf(BuiltIn.ENUMERAR.needsSequence, sequence);
        HasyaList pairs = HasyaList.empty(meter).blank(meter, length);
        for (int i = 0; i < length; i++) {
            meter.step();
            pairs.set(meter, i, HasyaList.of(meter, new Object[] {(long) i, Sequences.itemAt(meter, sequence, i)}));
        }
        return pairs;
    }

    /** Stops at the first such item, since a host's iterable may be endless. */
    private static boolean hasItemThatIs(boolean truth, Run run, Language language, BuiltIn builtIn, Object sequence) {
        if (Sequences.isHostsIterable(sequence)) {
            HostIterator elements = HostElements.iterate(run, language, sequence);
            Object item = HostElements.next(run, elements);
            while (item != null && Values.isTrue(item) != truth) {
                item = HostElements.next(run, elements);
            }
            return item != null;
        }
        for (int i = 0; i < Sequences.lengthOf(builtIn.needsSequence, sequence); i++) {
            run.step();
            if (Values.isTrue(Sequences.itemAt(run, sequence, i)) == truth) {
                return true;
            }
        }
        return false;
    }
}
