package dev.quinteto.core.host.call;

import dev.quinteto.core.host.convert.JavaNumbers;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.Language;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Settles, once for a call site in bytecode, which overload its calls mean.
 *
 * <p>{@link Overloads} takes the nearest callee that the arguments fit, and how near a parameter is depends only on the
 * class of its argument. So a callee that is strictly nearer than every other is the choice whenever the arguments fit
 * it, and that is what the guards of a {@link DirectCall} test.
 */
final class OverloadSpeculation {
    private final Language language;
    private final List<Type> arguments;

    private OverloadSpeculation(Language language, List<Type> arguments) {
        this.language = language;
        this.arguments = arguments;
    }

    /** The callee for arguments of these representations; null if only their values can tell. */
    static @Nullable Callee choose(Overloads overloads, Language language, List<Type> arguments) {
        OverloadSpeculation site = new OverloadSpeculation(language, arguments);
        List<Callee> candidates = overloads.ofArity(arguments.size());
        boolean hasNoRival = overloads.countAccepting(arguments.size()) == 1;
        for (Callee callee : candidates) {
            // A reference could be text or any of the host's objects, so go by the overloads that scripts have called.
            boolean isLikely = candidates.size() == 1 || overloads.wasChosen(callee);
            if (isLikely && site.canPass(callee, hasNoRival) && site.isNearest(callee, candidates)) {
                return callee;
            }
        }
        return null;
    }

    /** Tells whether bytecode can pass each argument, after a guard. */
    private boolean canPass(Callee callee, boolean hasNoRival) {
        // Any overload that needs no coercion would come first.
        boolean mayCoerce = hasNoRival;
        for (int i = 0; i < arguments.size(); i++) {
            Class<?> type = JavaNumbers.boxed(callee.parameters().get(i).raw());
            boolean holdsFractions = type == Double.class || type == Float.class;
            boolean fits = switch (arguments.get(i)) {
                case LONG ->
                    type == Boolean.class
                            ? mayCoerce && language.truthOf(new Meter(), 1L) != null
                            : type == Long.class || type == Integer.class || type == Short.class || holdsFractions;
                case DOUBLE -> holdsFractions;
                case BOOLEAN -> type == Boolean.class;
                case REFERENCE ->
                    DirectCall.takesText(type) || DirectCall.isHostsOwn(type) || (hasNoRival && holdsFractions);
            };
            if (!fits && type != Object.class) {
                return false;
            }
            // When an argument needs coercion, the interpreter converts the earlier arguments again, and charges again.
            mayCoerce &= !DirectCall.mayCharge(type);
        }
        return true;
    }

    private boolean isNearest(Callee callee, List<Callee> candidates) {
        for (Callee rival : candidates) {
            if (!rival.origin().equals(callee.origin()) && leastMargin(callee, rival) <= 0) {
                return false;
            }
        }
        return true;
    }

    /** The least margin by which a callee is nearer than a rival, for any arguments that pass the callee's guards. */
    private int leastMargin(Callee callee, Callee rival) {
        int margin = 0;
        for (int i = 0; i < arguments.size(); i++) {
            Class<?> own = callee.parameters().get(i).raw();
            Class<?> other = rival.parameters().get(i).raw();
            Object sample = sample(arguments.get(i), own);
            if (sample != null) {
                if (other.isInterface() && !other.isInstance(sample)) {
                    // A number, a truth value or a text is no function, so the rival cannot take it at all.
                    return Integer.MAX_VALUE;
                }
                margin += Overloads.distance(sample, other) - Overloads.distance(sample, own);
            } else if (own == Object.class && other != Object.class) {
                // Whatever the rival takes here, the rival is nearer to it.
                return 0;
            } else if (own != other) {
                margin += mayBeNearer(own, other) ? -Overloads.SUPERTYPE : 1;
            }
        }
        return margin;
    }

    /** A Java value of the class that an argument has; null for an object of the host's, whose class is not known. */
    private @Nullable Object sample(Type argument, Class<?> parameter) {
        return switch (argument) {
            case LONG -> language.toJava(new Meter(), 1L);
            case DOUBLE -> Double.valueOf(1);
            case BOOLEAN -> true;
            case REFERENCE -> DirectCall.takesText(parameter) ? "" : null;
        };
    }

    /** Tells whether some instance of a host's type could be as near to another parameter as it is to that type. */
    private static boolean mayBeNearer(Class<?> own, Class<?> other) {
        if (other == Object.class) {
            return false;
        }
        return own.isInterface()
                || other.isInterface()
                || Number.class.isAssignableFrom(own)
                || own.isAssignableFrom(other)
                || other.isAssignableFrom(own);
    }
}
