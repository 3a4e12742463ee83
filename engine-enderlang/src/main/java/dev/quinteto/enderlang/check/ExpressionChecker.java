package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.BOOK;
import static dev.quinteto.enderlang.runtime.Types.COMPASS;
import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.GOLD_NUGGET;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.PUMPKIN;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;
import static dev.quinteto.enderlang.runtime.Types.TEXT;

import dev.quinteto.core.source.Messages;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.typed.Term;
import dev.quinteto.enderlang.runtime.PairsOps;
import dev.quinteto.enderlang.runtime.TextParser;
import dev.quinteto.enderlang.syntax.Expr;
import dev.quinteto.enderlang.syntax.TokenType;
import java.util.List;
import java.util.stream.Stream;

/** Checks one expression against what its position asks for. */
final class ExpressionChecker implements Expr.Visitor<Term> {
    private final Checker checker;
    private final Target target;

    ExpressionChecker(Checker checker, Target target) {
        this.checker = checker;
        this.target = target;
    }

    @Override
    public Term literal(Expr.Literal node) {
        Object value = node.value();
        if (value instanceof Double) {
            return number(node.position(), node.spelling());
        }
        if (value instanceof String text) {
            return new Term.Constant(node.position(), TEXT, Text.of(text));
        }
        return value instanceof Integer codePoint
                ? new Term.Constant(node.position(), BOOK, codePoint.longValue())
                : new Term.Constant(node.position(), value instanceof Long ? EMERALD : REDSTONE_TORCH, value);
    }

    private Term number(int position, String spelling) {
        Object pumpkin = target.type() == PUMPKIN ? TextParser.pumpkin(spelling) : null;
        return pumpkin != null
                ? new Term.Constant(position, PUMPKIN, pumpkin)
                : new Term.Constant(position, GOLD_NUGGET, Double.parseDouble(spelling));
    }

    @Override
    public Term name(Expr.Name node) {
        Term variable = checker.findVariable(node.position(), node.name());
        if (variable != null) {
            return variable;
        }
        if (checker.routines.isDefinedHere(node.name())) {
            throw checker.mistake(
                    node.position(), Messages.quote(node.name()) + " is a routine, which can only be called");
        }
        if (!checker.compilation.requireHost("variable", node.name(), node.position(), checker.scope)) {
            throw new Mistake();
        }
        return new Variable(node.name(), Variable.Kind.HOST_NAME, false, HOST).read(node.position());
    }

    @Override
    public Term call(Expr.Call node) {
        Routine routine = checker.routines.find(node.name());
        if (routine != null) {
            return checker.routines.call(node, routine);
        }
        boolean isBuiltIn =
                BuiltInChecker.NAMES.contains(node.name()) && !checker.compilation.hostBindsFunction(node.name());
        return isBuiltIn ? new BuiltInChecker(checker, node, target).check() : hostCall(node);
    }

    private Term hostCall(Expr.Call node) {
        boolean bound = requireHostFunction(node);
        List<Term> arguments = checker.hostArguments(node.arguments());
        return bound
                ? new Term.HostCall(node.position(), HOST, node.name(), arguments)
                : new OwnTerm.Wrong(node.position());
    }

    private boolean requireHostFunction(Expr.Call node) {
        Variable earlier = checker.kept.variable(node.name());
        if (earlier != null && earlier.type() != HOST && !checker.compilation.hostBindsFunction(node.name())) {
            // It is in the Bindings, but it is no name of the host's.
            throw checker.mistake(
                    node.position(), Messages.quote(node.name()) + " is a variable, which cannot be called");
        }
        Iterable<String> known = () -> Stream.concat(BuiltInChecker.NAMES.stream(), checker.routines.names().stream())
                .iterator();
        return checker.compilation.requireHost("function", node.name(), node.position(), known);
    }

    @Override
    public Term pair(Expr.Pair node) {
        Term x = checker.valueFor(node.first(), GOLD_NUGGET);
        return new Term.Apply(
                node.position(), COMPASS, PairsOps.COMPASS, x, checker.valueFor(node.second(), GOLD_NUGGET));
    }

    @Override
    public Term elements(Expr.Elements node) {
        return new LiteralChecker(checker).elements(node, target.type());
    }

    @Override
    public Term armorStand(Expr.ArmorStand node) {
        return new LiteralChecker(checker).armorStand(node, target.type());
    }

    @Override
    public Term prefix(Expr.Prefix node) {
        int position = node.position();
        TokenType operator = node.operator();
        if (operator == TokenType.NOT) {
            return Terms.not(
                    position, new OperatorChecker(checker).truth(position, operator, checker.value(node.operand())));
        }
        if (operator == TokenType.PLUS_PLUS || operator == TokenType.MINUS_MINUS) {
            Term place = checker.value(node.operand());
            return new StoreChecker(checker).increment(position, operator, place, OwnTerm.StoreKind.GIVE_NEW_VALUE);
        }
        if (node.operand() instanceof Expr.Literal literal && literal.value() instanceof Double) {
            return number(position, operator.spelling() + literal.spelling());
        }
        Term operand = checker.requireValue(checker.check(node.operand(), target.forOperand(false)));
        return new OperatorChecker(checker).sign(position, operator, operand);
    }
}
