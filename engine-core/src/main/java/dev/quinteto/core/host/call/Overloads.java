package dev.quinteto.core.host.call;

import static dev.quinteto.core.host.convert.Converter.UNFIT;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.host.convert.Converter;
import dev.quinteto.core.host.convert.JavaNumbers;
import dev.quinteto.core.host.convert.Target;
import dev.quinteto.core.host.describe.Wording;
import dev.quinteto.core.host.reflect.FunctionalInterfaces;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Run;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The Java methods that go by one name, and the choice among them. Fixed arity comes before varargs, and both before
 * anything that needs coercion. Among equals the method whose parameters are nearest to the arguments wins, then the
 * method with the most specific parameters. The order of declaration never matters.
 */
public final class Overloads {
    // How far a parameter is from an argument. Number types that keep its kind are nearer than any supertype.
    private static final int CALLBACK = 10;
    static final int SUPERTYPE = 20;
    private static final int AS_STRING = 25;
    private static final int ANY_OBJECT = 30;
    private static final int OTHER_KIND = 40;

    private final Message label;
    private final List<Callee> callees;
    private final @Nullable Callee[] onlyByArity;

    /** A bit for each callee that has won over the others, as a profile for the compiler. A race only loses a bit. */
    private long chosen;

    /** A callee that takes the arguments: their Java values, and the type that each was converted to. */
    private record Fit(Callee callee, List<@Nullable Object> values, List<Class<?>> types, int distance) {
        boolean isAsSpecificAs(Fit other) {
            for (int i = 0; i < types.size(); i++) {
                if (!other.types.get(i).isAssignableFrom(types.get(i))) {
                    return false;
                }
            }
            // Of f(a, rest...) and f(rest...), the first says more.
            return !types.equals(other.types)
                    || callee.parameters().size() >= other.callee.parameters().size();
        }

        /** Of two functional interfaces, the one with a result loses nothing that the function gives. */
        boolean keepsMoreResultsThan(Fit other) {
            boolean keepsMore = false;
            for (int i = 0;
                    i
                            < Math.min(
                                    callee.parameters().size(),
                                    other.callee.parameters().size());
                    i++) {
                Target one = callee.parameters().get(i);
                Target another = other.callee.parameters().get(i);
                if (FunctionalInterfaces.methodOf(one.raw()) != null
                        && FunctionalInterfaces.methodOf(another.raw()) != null) {
                    int gain = Boolean.compare(
                            FunctionalInterfaces.hasResult(one), FunctionalInterfaces.hasResult(another));
                    if (gain < 0) {
                        return false;
                    }
                    keepsMore |= gain > 0;
                }
            }
            return keepsMore;
        }
    }

    /** The label is what messages call the methods, with quotes. */
    public Overloads(Message label, List<Callee> callees) {
        this.label = label;
        this.callees = callees;
        int most = 0;
        for (Callee callee : callees) {
            most = Math.max(most, callee.parameters().size());
        }
        this.onlyByArity = new Callee[most + 1];
        for (int count = 0; count <= most; count++) {
            List<Callee> fitting = ofArity(count);
            onlyByArity[count] = fitting.size() == 1 ? fitting.get(0) : null;
        }
    }

    public boolean isEmpty() {
        return callees.isEmpty();
    }

    public boolean accepts(int count) {
        return countAccepting(count) > 0;
    }

    /** How many callees take so many arguments. */
    int countAccepting(int count) {
        int accepting = 0;
        for (Callee callee : callees) {
            accepting += callee.accepts(count) ? 1 : 0;
        }
        return accepting;
    }

    /** The callee with this fixed arity; null if there is none, or several. */
    public @Nullable Callee only(int count) {
        return count < onlyByArity.length ? onlyByArity[count] : null;
    }

    /** The callees with this fixed arity. */
    List<Callee> ofArity(int count) {
        List<Callee> fitting = new ArrayList<>();
        for (Callee callee : callees) {
            if (!callee.varargs() && callee.accepts(count)) {
                fitting.add(callee);
            }
        }
        return fitting;
    }

    boolean wasChosen(Callee callee) {
        return (chosen & 1L << indexOf(callee)) != 0;
    }

    @SuppressWarnings("ReferenceEquality") // The callee is one of this list, and a record's own equals is slow.
    private int indexOf(Callee callee) {
        int index = 0;
        while (callees.get(index) != callee) {
            index++;
        }
        return index;
    }

    /** Calls the overload that fits the arguments best. Every call of a Java method from the interpreter comes here. */
    public Object call(Run run, Language language, Object receiver, Object... arguments) {
        Callee only = only(arguments.length);
        @Nullable Object[] values = only == null ? null : convertWithoutCoercion(run, language, only, arguments);
        return only != null && values != null
                ? only.call(run, language, receiver, values)
                : resolveAndCall(run, language, receiver, arguments);
    }

    /** Gives null if an argument does not fit its parameter. */
    private static @Nullable Object @Nullable [] convertWithoutCoercion(
            Run run, Language language, Callee callee, Object[] arguments) {
        @Nullable Object[] values = new Object[arguments.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = Converter.fit(
                    run, language, arguments[i], callee.parameters().get(i));
            if (values[i] == UNFIT) {
                return null;
            }
        }
        return values;
    }

    /** Weighs all callees, and calls the best. */
    private Object resolveAndCall(Run run, Language language, Object receiver, Object[] arguments) {
        @Nullable Object[] java = HostFunctions.toJava(run, language, arguments);
        List<Fit> nearest = nearest(new Converter(run, language, false), arguments, java);
        if (nearest.isEmpty()) {
            nearest = nearest(new Converter(run, language, true), arguments, java);
        }
        if (nearest.isEmpty()) {
            throw new ScriptError(whyNoneFits(new Converter(run, language, true), arguments, java));
        }
        Fit best = nearest.size() == 1 ? nearest.get(0) : mostSpecific(nearest, java);
        chosen |= 1L << indexOf(best.callee());
        return best.callee().call(run, language, receiver, best.values().toArray());
    }

    private List<Fit> nearest(Converter converter, Object[] arguments, @Nullable Object[] java) {
        List<Fit> nearest = new ArrayList<>(2);
        for (int round = 0; round < 2 && nearest.isEmpty(); round++) {
            for (Callee callee : callees) {
                Fit fit = callee.varargs() == (round == 1) && callee.accepts(java.length)
                        ? fit(converter, callee, arguments, java)
                        : null;
                if (fit != null
                        && !nearest.isEmpty()
                        && fit.distance() < nearest.get(0).distance()) {
                    nearest.clear();
                }
                if (fit != null
                        && (nearest.isEmpty()
                                || fit.distance() == nearest.get(0).distance())) {
                    nearest.add(fit);
                }
            }
        }
        return nearest;
    }

    /** Varargs try, in order: an array of their own type, separate arguments, and a single list that holds the arguments. */
    private static @Nullable Fit fit(Converter converter, Callee callee, Object[] arguments, @Nullable Object[] java) {
        int last = callee.parameters().size() - 1;
        boolean oneEach = java.length == last + 1;
        boolean spreads = callee.varargs()
                && !(oneEach && callee.parameters().get(last).raw().isInstance(java[last]));
        Fit fit = fit(converter, callee, arguments, java, spreads);
        return fit == null && spreads && oneEach ? fit(converter, callee, arguments, java, false) : fit;
    }

    private static @Nullable Fit fit(
            Converter converter, Callee callee, Object[] arguments, @Nullable Object[] java, boolean spreads) {
        List<@Nullable Object> values = new ArrayList<>(java.length + 1);
        List<Class<?>> types = new ArrayList<>(java.length);
        int distance = 0;
        for (int i = 0; i < java.length; i++) {
            Target target = targetOf(callee, i, spreads);
            Object value = converter.convert(arguments[i], java[i], target);
            if (value == UNFIT) {
                return null;
            }
            values.add(value);
            types.add(target.raw());
            distance += distance(java[i], target.raw());
        }
        if (spreads) {
            int last = callee.parameters().size() - 1;
            List<@Nullable Object> rest = values.subList(last, values.size());
            Object array = Converter.arrayOf(rest, targetOf(callee, last, true).raw());
            rest.clear();
            values.add(array);
        }
        return new Fit(callee, values, types, distance);
    }

    private static Target targetOf(Callee callee, int index, boolean spreads) {
        List<Target> parameters = callee.parameters();
        int last = parameters.size() - 1;
        return spreads && index >= last ? parameters.get(last).argument(0) : parameters.get(index);
    }

    /** How far a parameter is from an argument; 0 for its own type. */
    static int distance(@Nullable Object value, Class<?> parameter) {
        Class<?> type = JavaNumbers.boxed(parameter);
        int boxing = parameter.isPrimitive() ? 0 : 1;
        if (type == Object.class) {
            return ANY_OBJECT;
        }
        if (value == null || type.isInstance(value)) {
            return value != null && value.getClass() == type ? boxing : SUPERTYPE;
        }
        if (value instanceof Number && JavaNumbers.TYPES.contains(type)) {
            boolean holdsFractions = type == Double.class || type == Float.class || type == BigDecimal.class;
            boolean keepsKind = JavaNumbers.isInteger(value) ? type != Character.class : holdsFractions;
            return (keepsKind ? 2 : OTHER_KIND) + 2 * JavaNumbers.TYPES.indexOf(type) + boxing;
        }
        if (type == String.class && value instanceof CharSequence) {
            return AS_STRING;
        }
        if (type.isArray()) {
            return OTHER_KIND + 1 + distance(firstElement(value), type.getComponentType());
        }
        boolean isContainer = value instanceof Collection<?> || value.getClass().isArray();
        return type.isInterface() && !isContainer ? CALLBACK : OTHER_KIND + boxing;
    }

    private static @Nullable Object firstElement(Object container) {
        if (container instanceof Collection<?> collection) {
            return collection.isEmpty() ? null : collection.iterator().next();
        }
        return container.getClass().isArray() && Array.getLength(container) > 0 ? Array.get(container, 0) : null;
    }

    private Fit mostSpecific(List<Fit> fits, @Nullable Object[] java) {
        List<Fit> specific = maximal(fits, (one, other) -> one.isAsSpecificAs(other) && !other.isAsSpecificAs(one));
        List<Callee> tied = new ArrayList<>();
        Fit best = null;
        for (Fit fit : specific.size() == 1 ? specific : maximal(specific, Fit::keepsMoreResultsThan)) {
            tied.add(fit.callee());
            best = fit;
        }
        if (best == null || tied.size() > 1) {
            throw new ScriptError(
                    "the call of {0} is ambiguous: {1} fits {2} equally well",
                    label, Wording.values(java), Wording.signatures(tied, "{0} and {1}"));
        }
        return best;
    }

    private static List<Fit> maximal(List<Fit> fits, BiPredicate<Fit, Fit> beats) {
        List<Fit> maximal = new ArrayList<>();
        for (Fit fit : fits) {
            boolean beaten = false;
            for (Fit other : fits) {
                beaten |= beats.test(other, fit);
            }
            if (!beaten) {
                maximal.add(fit);
            }
        }
        return maximal;
    }

    private Message whyNoneFits(Converter converter, Object[] arguments, @Nullable Object[] java) {
        List<Callee> candidates = new ArrayList<>();
        Set<Integer> counts = new TreeSet<>();
        boolean open = false;
        for (Callee callee : callees) {
            if (callee.accepts(java.length)) {
                candidates.add(callee);
            }
            counts.add(callee.parameters().size() - (callee.varargs() ? 1 : 0));
            open |= callee.varargs();
        }
        if (candidates.isEmpty()) {
            return Wording.wrongCount(label, List.copyOf(counts), open, java.length);
        }
        for (int i = 0; candidates.size() == 1 && i < java.length; i++) {
            Callee callee = candidates.get(0);
            Target target = targetOf(callee, i, callee.varargs());
            if (converter.convert(arguments[i], java[i], target) == UNFIT) {
                Message complaint = java.length == 1
                        ? Message.of("{0} takes {1}, but got {2}", label)
                        : Message.of("argument {0} of {1} takes {2}, but got {3}", i + 1, label);
                return Wording.mismatch(complaint, target, java[i]);
            }
        }
        return Message.of(
                "{0} takes {1}, but got {2}",
                label, Wording.signatures(candidates, "{0} or {1}"), Wording.values(java));
    }
}
