package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.NOTHING;

import dev.quinteto.core.run.Compilation;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.enderlang.syntax.Expr;
import dev.quinteto.enderlang.syntax.Item;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Resolves names and checks types, and gives a tree in which every conversion is explicit.
 *
 * <p>It goes through the top level in run order, and checks a routine's body at its first call. That order is part of
 * the language: it decides which globals a routine sees, and which use fixes an open element type. This class holds
 * what all parts of the pass share. An error is reported once, and a {@link Mistake} then abandons whatever depends on
 * the faulty expression, but not its neighbours.
 */
public final class Checker {
    private static final int NODES_PER_PULSE = 8_192;

    final Compilation compilation;
    final Inference inference;
    final Kept kept;
    final Routines routines = new Routines(this);
    final Conversions conversions = new Conversions(this);
    final Scope globals = new Scope(null);
    Scope scope = globals;

    /** How many expressions and statements are being checked, one inside the other, across routines. */
    int depth;

    private int nodes;

    private Checker(Compilation compilation) {
        this.compilation = compilation;
        this.inference = new Inference(compilation.diagnostics());
        this.kept = new Kept(compilation);
    }

    /** Reports all errors, in checking order, and ends the compilation if there are any. */
    public static CheckedScript check(Compilation compilation, List<Item> items) {
        return new TopLevelChecker(new Checker(compilation), items).check();
    }

    /** Checks an expression whose value may be dropped. */
    Term check(Expr expr, Target target) {
        enter();
        try {
            return expr.accept(new ExpressionChecker(this, target));
        } catch (Mistake reported) {
            return new Term.Wrong(expr.position());
        } finally {
            depth--;
        }
    }

    void enter() {
        depth++;
        if (++nodes % NODES_PER_PULSE == 0) {
            compilation.diagnostics().pulse();
        }
    }

    Term value(Expr expr) {
        return requireValue(check(expr, Target.NONE));
    }

    Term requireValue(Term term) {
        if (term instanceof Term.Wrong || term.type() != NOTHING) {
            return term;
        }
        report(term.position(), "expected a value, but found the call of a procedure, which has none");
        return new Term.Wrong(term.position());
    }

    /**
     * Checks an expression that has a target, and converts it.
     *
     * @param target null if that is in error
     */
    Term valueFor(Expr expr, @Nullable StaticType target) {
        Term term = requireValue(check(expr, Target.of(target)));
        try {
            return target == null ? new Term.Wrong(term.position()) : conversions.implicit(term, target);
        } catch (Mistake reported) {
            return new Term.Wrong(term.position());
        }
    }

    /** Checks the arguments of a host's function or method. */
    List<Term> hostArguments(List<Expr> arguments) {
        List<Term> terms = new ArrayList<>();
        for (Expr argument : arguments) {
            terms.add(valueFor(argument, HOST));
        }
        return terms;
    }

    /** The visible script variable of a name, from this eval or an earlier one. */
    @Nullable
    Term findVariable(int position, String name) {
        Term found = scope.find(position, name);
        Variable earlier = found == null ? kept.variable(name) : null;
        return earlier == null ? found : earlier.read(position);
    }

    Term requirePlace(Term term, int position) {
        if (!term.isPlace()) {
            reportNoPlace(term, position);
            throw new Mistake();
        }
        return term;
    }

    void reportNoPlace(Term term, int position) {
        if (term instanceof Term.Wrong) {
            return;
        }
        Variable owner = term.owner();
        report(
                position,
                owner != null && owner.constant && owner.kind != Variable.Kind.SUBJECT
                        ? Messages.quote(owner.name) + " is a constant, so it cannot be changed"
                        : "expected a variable, element or field to change, but found a value that is none");
    }

    void requireArguments(int position, String name, int expected, List<Expr> arguments) {
        if (arguments.size() != expected) {
            throw mistake(position, Messages.wrongArgumentCount(name, expected, arguments.size()));
        }
    }

    void report(int position, String message) {
        compilation.diagnostics().error(position, message);
    }

    /** Reports an error; the caller throws what this returns. */
    Mistake mistake(int position, String message) {
        report(position, message);
        return new Mistake();
    }
}
