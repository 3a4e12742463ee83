package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.NOTHING;
import static dev.quinteto.enderlang.runtime.Types.TEXT;
import static java.util.Objects.requireNonNull;

import dev.quinteto.core.source.Messages;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.enderlang.syntax.Expr;
import dev.quinteto.enderlang.syntax.Item;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds routines, and checks their signatures, calls and bodies when each is first needed. */
final class Routines {
    /**
     * A first call that lies deeper in the Java stack than this, as it does some 80 routines down a chain of first
     * calls, has its body checked once the stack has unwound. No global is declared in between.
     */
    private static final int MAX_DEPTH_OF_FIRST_CALL = 240;

    /** A body that nests deeper than this needs most of the stack, so its first call must lie no deeper than this. */
    private static final int SHALLOW = 24;

    private final Checker checker;
    private final Map<String, Routine> byName = new HashMap<>();
    private final List<Routine> defined = new ArrayList<>();
    private final Queue<Routine> waiting = new ArrayDeque<>(0);

    Routines(Checker checker) {
        this.checker = checker;
    }

    void announce(Item.Routine definition) {
        if (definition.body() == null) {
            return;
        }
        Routine routine = new Routine(definition);
        if (byName.putIfAbsent(routine.name, routine) == null) {
            defined.add(routine);
        } else {
            checker.report(definition.position(), "the routine {0} is defined twice", Messages.quote(routine.name));
        }
    }

    List<Routine> defined() {
        return defined;
    }

    boolean isDefinedHere(String name) {
        Routine routine = byName.get(name);
        return routine != null && routine.definition != null;
    }

    Set<String> names() {
        return byName.keySet();
    }

    @Nullable
    Routine find(String name) {
        Routine routine = byName.get(name);
        if (routine == null) {
            routine = checker.persistent.routine(name);
            if (routine != null) {
                byName.put(name, routine);
            }
        }
        return routine;
    }

    TypedExpression call(Expr.Call call, Routine routine) {
        resolveFunctionType(routine);
        checker.requireArguments(call.position(), routine.name, routine.parameters.size(), call.arguments());
        List<TypedExpression> arguments = new ArrayList<>();
        for (Expr argument : call.arguments()) {
            arguments.add(checker.valueFor(
                    argument, routine.parameters.get(arguments.size()).typeUnlessErroneous()));
        }
        markHooked(routine, arguments);
        claimBody(routine);
        return new TypedExpression.Call(call.position(), routine.result(), routine, arguments);
    }

    private static void markHooked(Routine routine, List<TypedExpression> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            TypedExpression argument = arguments.get(i);
            TypedExpression whole = argument instanceof TypedExpression.Element
                            && argument.subject().type() == TEXT
                    ? argument.subject()
                    : argument;
            if (routine.parameters.get(i).kind == Variable.Kind.HOOK
                    && whole instanceof TypedExpression.Read read
                    && EnderLangExpression.isLValue(read)) {
                Variable.of(read).markHooked();
            }
        }
    }

    void checkIfUnneeded(Item.Routine definition) {
        Routine routine = byName.get(definition.name());
        if (routine != null && definition.body() != null) {
            resolveFunctionType(routine);
            claimBody(routine);
        }
    }

    private void resolveFunctionType(Routine routine) {
        if (routine.isTypeResolved) {
            return;
        }
        routine.isTypeResolved = true;
        Item.Routine definition = requireNonNull(routine.definition);
        Scope caller = checker.scope;
        checker.scope = checker.globals;
        TypeResolver types = new TypeResolver(checker);
        routine.result = definition.result() == null ? NOTHING : types.resolve(definition.result());
        for (Item.Parameter parameter : definition.parameters()) {
            Variable.Kind kind = parameter.hook() ? Variable.Kind.HOOK : Variable.Kind.PARAMETER;
            routine.parameters.add(new Variable(parameter.name(), kind, false, types.resolve(parameter.type())));
        }
        checker.scope = caller;
    }

    private void claimBody(Routine routine) {
        if (routine.isBodyClaimed) {
            return;
        }
        routine.isBodyClaimed = true;
        if (checker.routine != null && hasRoomFor(routine)) {
            checkBody(routine);
        } else {
            waiting.add(routine);
            checkWaiting();
        }
    }

    private boolean hasRoomFor(Routine routine) {
        return checker.depth
                <= (requireNonNull(routine.definition).nesting() > SHALLOW ? SHALLOW : MAX_DEPTH_OF_FIRST_CALL);
    }

    void checkWaiting() {
        while (checker.routine == null && !waiting.isEmpty() && hasRoomFor(waiting.element())) {

            checkBody(waiting.remove());
        }
    }

    private void checkBody(Routine routine) {
        Item.Routine definition = requireNonNull(routine.definition);
        Scope caller = checker.scope;
        Routine outer = checker.routine;
        checker.routine = routine;
        checker.scope = new Scope(checker.globals, definition.end());
        checker.depth++;
        for (int i = 0; i < routine.parameters.size(); i++) {
            new DeclarationChecker(checker).add(definition.parameters().get(i).position(), routine.parameters.get(i));
        }
        routine.body = new StatementChecker(checker).statements(requireNonNull(definition.body()));
        checker.depth--;
        checker.routine = outer;
        checker.scope = caller;
    }

    void checkPrototype(Item.Routine prototype) {
        String name = Messages.quote(prototype.name());
        if (!isDefinedHere(prototype.name())) {
            checker.report(prototype.position(), "the routine {0} has a prototype, but is never defined", name);
            return;
        }
        checker.symbols.call(prototype.position(), prototype.name(), byName.get(prototype.name()));
        Routine promised = new Routine(prototype);
        resolveFunctionType(promised);
        try {
            if (!haveSameType(prototype.position(), promised, requireNonNull(byName.get(prototype.name())))) {
                checker.report(prototype.position(), "the prototype of {0} differs from its definition", name);
            }
        } catch (ReportedError reported) {
            // A type in one of the signatures has an error of its own.
        }
    }

    private boolean haveSameType(int position, Routine one, Routine other) {
        boolean same = one.parameters.size() == other.parameters.size()
                && checker.inference.unify(position, one.result(), other.result());
        for (int i = 0; same && i < one.parameters.size(); i++) {
            Variable parameter = one.parameters.get(i);
            Variable twin = other.parameters.get(i);
            same = parameter.kind == twin.kind && checker.inference.unify(position, parameter.type(), twin.type());
        }
        return same;
    }
}
