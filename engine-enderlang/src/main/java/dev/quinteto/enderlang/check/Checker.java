package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.NOTHING;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.symbols.SymbolSink;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.core.vm.link.Compilation;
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
 * what all parts of the pass share. An error is reported once, and a {@link ReportedError} then abandons whatever depends on
 * the faulty expression, but not its neighbours.
 */
public final class Checker {
    private static final int NODES_PER_CHARGE = 8_192;

    final Compilation compilation;
    final Inference inference;
    final SymbolReporter symbols;
    final PersistentSymbols persistent;
    final Routines routines = new Routines(this);
    final Conversions conversions = new Conversions(this);
    final Scope globals = new Scope(null, SymbolSink.END_OF_SOURCE);
    Scope scope = globals;

    /** The routine whose body is being checked; null at top level. */
    @Nullable
    Routine routine;

    /** How many expressions and statements are being checked, one inside the other, across routines. */
    int depth;

    private int nodes;

    private Checker(Compilation compilation) {
        this.compilation = compilation;
        this.symbols = new SymbolReporter(compilation.diagnostics().symbols());
        this.inference = new Inference(compilation.diagnostics());
        this.persistent = new PersistentSymbols(compilation);
    }

    /** Reports all errors, in checking order, and ends the compilation if there are any. */
    public static CheckedSource check(Compilation compilation, List<Item> items) {
        return new TopLevelChecker(new Checker(compilation), items).check();
    }

    /** Checks an expression whose value may be dropped. Its chains of operators take a loop, and not the Java stack. */
    TypedExpression check(Expr whole, TargetType wholeTarget) {
        enter();
        ChainChecker chain = null;
        while (true) {
            Expr expr = chain == null ? whole : chain.nextOperand();
            TargetType target = chain == null ? wholeTarget : chain.nextTarget();
            if (expr instanceof Expr.Chain inner) {
                chain = new ChainChecker(this, inner, target, chain);
                continue;
            }
            TypedExpression expression;
            try {
                expression = expr instanceof Expr.Postfix postfix
                        ? new SuffixChecker(this).check(postfix, target.isStoredTo())
                        : ((Expr.Primary) expr).accept(new ExpressionChecker(this, target));
            } catch (ReportedError reported) {
                expression = new EnderLangExpression.Erroneous(expr.position());
            }
            for (; chain != null && chain.endsWith(expression); chain = chain.outer) {
                expression = chain.soFar;
            }
            if (chain == null) {
                leave();
                return expression;
            }
        }
    }

    void enter() {
        depth++;
        count();
    }

    void count() {
        if (++nodes % NODES_PER_CHARGE == 0) {
            compilation.diagnostics().chargeGrowth();
        }
    }

    void leave() {
        depth--;
        routines.checkWaiting();
    }

    TypedExpression value(Expr expr) {
        return requireValue(check(expr, TargetType.NONE));
    }

    TypedExpression requireValue(TypedExpression expression) {
        if (expression instanceof EnderLangExpression.Erroneous || expression.type() != NOTHING) {
            return expression;
        }
        report(expression.position(), "expected a value, but found the call of a procedure, which has none");
        return new EnderLangExpression.Erroneous(expression.position());
    }

    /**
     * Checks an expression that has a target, and converts it.
     *
     * @param target null if that is in error
     */
    TypedExpression valueFor(Expr expr, @Nullable StaticType target) {
        return converted(check(expr, TargetType.of(target)), target);
    }

    TypedExpression converted(TypedExpression checked, @Nullable StaticType target) {
        TypedExpression expression = requireValue(checked);
        try {
            return target == null
                    ? new EnderLangExpression.Erroneous(expression.position())
                    : conversions.implicit(expression, target);
        } catch (ReportedError reported) {
            return new EnderLangExpression.Erroneous(expression.position());
        }
    }

    /** Checks the arguments of a host's function or method. */
    List<TypedExpression> hostArguments(List<Expr> arguments) {
        if (routine != null) {
            routine.callsHost = true;
        }
        List<TypedExpression> expressions = new ArrayList<>();
        for (Expr argument : arguments) {
            expressions.add(valueFor(argument, HOST));
        }
        return expressions;
    }

    /** The visible script variable of a name, from this eval or an earlier one. */
    @Nullable
    TypedExpression findVariable(int position, String name) {
        TypedExpression found = scope.find(position, name);
        Variable earlier = found == null ? persistent.variable(name) : null;
        return earlier == null ? found : earlier.read(position);
    }

    TypedExpression requireLValue(TypedExpression expression, int position) {
        if (!EnderLangExpression.isLValue(expression)) {
            reportNoLValue(expression, position);
            throw new ReportedError();
        }
        return expression;
    }

    void reportNoLValue(TypedExpression expression, int position) {
        if (expression instanceof EnderLangExpression.Erroneous) {
            return;
        }
        Variable owner = EnderLangExpression.owner(expression);
        report(
                position,
                owner != null && owner.constant && owner.kind != Variable.Kind.SUBJECT
                        ? Message.of("{0} is a constant, so it cannot be changed", Messages.quote(owner.name))
                        : Message.of(
                                "expected a variable, element or field to change, but found a value that is none"));
    }

    void requireArguments(int position, String name, int expected, List<Expr> arguments) {
        if (arguments.size() != expected) {
            throw error(position, Messages.wrongArgumentCount(name, expected, arguments.size()));
        }
    }

    void report(int position, @Template String template, Object... arguments) {
        report(position, Message.of(template, arguments));
    }

    void report(int position, Message message) {
        compilation.diagnostics().error(position, message);
    }

    /** Reports an error; the caller throws what this returns. */
    ReportedError error(int position, @Template String template, Object... arguments) {
        return error(position, Message.of(template, arguments));
    }

    ReportedError error(int position, Message message) {
        report(position, message);
        return new ReportedError();
    }
}
