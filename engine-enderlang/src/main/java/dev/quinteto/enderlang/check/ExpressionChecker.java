package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.BOOK;
import static dev.quinteto.enderlang.runtime.Types.COMPASS;
import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.GOLD_NUGGET;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.PUMPKIN;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;
import static dev.quinteto.enderlang.runtime.Types.SPIDEREYE;
import static dev.quinteto.enderlang.runtime.Types.TEXT;

import dev.quinteto.core.library.LibraryFunction;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.typed.LibraryTyping;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.enderlang.runtime.PairsOps;
import dev.quinteto.enderlang.runtime.TextParser;
import dev.quinteto.enderlang.syntax.Expr;
import dev.quinteto.enderlang.syntax.TokenType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Checks one expression against what its position asks for. */
final class ExpressionChecker implements Expr.Visitor<TypedExpression> {
    private final Checker checker;
    private final TargetType target;

    ExpressionChecker(Checker checker, TargetType target) {
        this.checker = checker;
        this.target = target;
    }

    @Override
    public TypedExpression literal(Expr.Literal node) {
        Object value = node.value();
        if (value instanceof Double) {
            return number(node.position(), node.spelling());
        }
        if (value instanceof String text) {
            return new TypedExpression.Constant(node.position(), TEXT, Text.of(text));
        }
        return value instanceof Integer codePoint
                ? new TypedExpression.Constant(node.position(), BOOK, codePoint.longValue())
                : new TypedExpression.Constant(
                        node.position(), value instanceof Long ? EMERALD : REDSTONE_TORCH, value);
    }

    private TypedExpression number(int position, String spelling) {
        Object pumpkin = target.type() == PUMPKIN ? TextParser.pumpkin(spelling) : null;
        return pumpkin != null
                ? new TypedExpression.Constant(position, PUMPKIN, pumpkin)
                : new TypedExpression.Constant(position, GOLD_NUGGET, Double.parseDouble(spelling));
    }

    @Override
    public TypedExpression name(Expr.Name node) {
        checker.symbols.name(node.position(), node.name(), checker.scope);
        TypedExpression variable = checker.findVariable(node.position(), node.name());
        if (variable != null) {
            return variable;
        }
        if (checker.routines.isDefinedHere(node.name())) {
            throw checker.error(
                    node.position(), "{0} is a routine, which can only be called", Messages.quote(node.name()));
        }
        if (!checker.compilation.requireHost("unknown variable {0}", node.name(), node.position(), checker.scope)) {
            throw new ReportedError();
        }
        return new Variable(node.name(), Variable.Kind.HOST_NAME, false, HOST).read(node.position());
    }

    @Override
    public TypedExpression call(Expr.Call node) {
        Routine routine = checker.routines.find(node.name());
        checker.symbols.call(node.position(), node.name(), routine);
        if (routine != null) {
            return checker.routines.call(node, routine);
        }
        LibraryFunction ofLibrary = LibraryFunction.available(checker.compilation, node.name());
        if (ofLibrary != null && !checker.compilation.hostBindsFunction(node.name())) {
            return libraryCall(node, ofLibrary);
        }
        boolean isBuiltIn =
                BuiltInChecker.NAMES.contains(node.name()) && !checker.compilation.hostBindsFunction(node.name());
        return isBuiltIn ? new BuiltInChecker(checker, node, target).check() : hostCall(node);
    }

    private TypedExpression libraryCall(Expr.Call node, LibraryFunction function) {
        List<TypedExpression> arguments = new ArrayList<>();
        for (Expr written : node.arguments()) {
            TypedExpression argument = checker.value(written);
            arguments.add(argument.type() == SPIDEREYE ? Conversions.toGold(argument) : argument);
        }
        return new LibraryTyping(EMERALD, GOLD_NUGGET, HOST)
                .check(
                        checker.compilation.diagnostics(),
                        node.position(),
                        function,
                        arguments,
                        argument -> checker.converted(argument, HOST));
    }

    private TypedExpression hostCall(Expr.Call node) {
        boolean bound = requireHostFunction(node);
        List<TypedExpression> arguments = checker.hostArguments(node.arguments());
        return bound
                ? new TypedExpression.HostCall(node.position(), HOST, node.name(), arguments)
                : new EnderLangExpression.Erroneous(node.position());
    }

    private boolean requireHostFunction(Expr.Call node) {
        Variable earlier = checker.persistent.variable(node.name());
        if (earlier != null && earlier.type() != HOST && !checker.compilation.hostBindsFunction(node.name())) {
            // It is in the Bindings, but it is no name of the host's.
            throw checker.error(
                    node.position(), "{0} is a variable, which cannot be called", Messages.quote(node.name()));
        }
        Iterable<String> known = () -> Stream.concat(BuiltInChecker.NAMES.stream(), checker.routines.names().stream())
                .iterator();
        return checker.compilation.requireHost("unknown function {0}", node.name(), node.position(), known);
    }

    @Override
    public TypedExpression pair(Expr.Pair node) {
        TypedExpression x = checker.valueFor(node.first(), GOLD_NUGGET);
        return new TypedExpression.Apply(
                node.position(), COMPASS, PairsOps.COMPASS, x, checker.valueFor(node.second(), GOLD_NUGGET));
    }

    @Override
    public TypedExpression elements(Expr.Elements node) {
        return new LiteralChecker(checker).elements(node, target.type());
    }

    @Override
    public TypedExpression armorStand(Expr.ArmorStand node) {
        return new LiteralChecker(checker).armorStand(node, target.type());
    }

    @Override
    public TypedExpression prefix(Expr.Prefix node) {
        int position = node.position();
        TokenType operator = node.operator();
        if (operator == TokenType.NOT) {
            return TypedExpressions.not(
                    position, new OperatorChecker(checker).truth(position, operator, checker.value(node.operand())));
        }
        if (operator == TokenType.PLUS_PLUS || operator == TokenType.MINUS_MINUS) {
            TypedExpression lvalue = checker.value(node.operand());
            return new StoreChecker(checker)
                    .increment(position, operator, lvalue, EnderLangExpression.StoreKind.GIVE_NEW_VALUE);
        }
        if (node.operand() instanceof Expr.Literal literal && literal.value() instanceof Double) {
            return number(position, operator.spelling() + literal.spelling());
        }
        TypedExpression operand = checker.requireValue(checker.check(node.operand(), target.forOperand(false)));
        return new OperatorChecker(checker).sign(position, operator, operand);
    }
}
