package dev.quinteto.heza.lower;

import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.host.Members;
import dev.quinteto.core.host.MembersOps;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.IntrinsicsOps;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.library.LibraryCall;
import dev.quinteto.core.library.LibraryFunction;
import dev.quinteto.core.number.Numerals;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.heza.runtime.ComparisonsOps;
import dev.quinteto.heza.runtime.OperatorsOps;
import dev.quinteto.heza.runtime.ValuesOps;
import dev.quinteto.heza.syntax.Expr;
import dev.quinteto.heza.syntax.Expr.Member;
import dev.quinteto.heza.syntax.Expr.Operand;
import dev.quinteto.heza.syntax.Precedence;
import dev.quinteto.heza.syntax.TokenType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Emits expressions. A result is in a primitive register where its type is certain, as that of a comparison is. */
final class ExpressionLowering implements Expr.Visitor<Register> {
    private final CodeBuilder code;
    private final Language language;
    private final Compilation compilation;
    private final VariableLowering variables;

    ExpressionLowering(CodeBuilder code, Lowering lowering, VariableLowering variables) {
        this.code = code;
        this.language = lowering.language;
        this.compilation = lowering.compilation;
        this.variables = variables;
    }

    Register value(Expr expression) {
        // Two of these can nest at each level of parentheses, so they are spared the frames of a visit.
        if (expression instanceof Expr.Binary binary) {
            return binary.isLogic() ? logic(binary, Type.REFERENCE) : operators(binary);
        }
        return expression.accept(this);
    }

    private List<Register> values(List<Expr> expressions) {
        List<Register> values = new ArrayList<>();
        for (Expr expression : expressions) {
            values.add(value(expression));
        }
        return values;
    }

    /** Gives only whether an expression counts as true, for which {@code and} and {@code or} need keep no operand. */
    Register truth(Expr expression) {
        if (expression instanceof Expr.Group group) {
            return truth(group.inner());
        }
        if (expression instanceof Expr.Binary binary && binary.isLogic()) {
            return logic(binary, Type.BOOLEAN);
        }
        return truth(code, value(expression));
    }

    static Register truth(CodeBuilder code, Register value) {
        return value.type == Type.BOOLEAN ? value : code.apply(ValuesOps.IS_TRUE, value);
    }

    @Override
    public Register literal(Expr.Literal node) {
        return switch (node.kind()) {
            case INTEGER -> Numerals.literal(code.at(node.position()), node.text());
            case DECIMAL -> Numerals.floatLiteral(code.at(node.position()), node.text());
            case TRUE -> code.constant(true);
            case FALSE -> code.constant(false);
            case NONE -> code.nil();
            case LINE -> code.reference(Text.of("\n"));
            case TAB -> code.reference(Text.of("\t"));
            case ESP -> code.reference(Text.of(" "));
            default -> code.reference(Text.of(node.text()));
        };
    }

    @Override
    public Register name(Expr.Name node) {
        return variables.read(node);
    }

    @Override
    public Register trace(Expr.Trace node) {
        return variables.history(node.variable());
    }

    @Override
    public Register group(Expr.Group node) {
        return value(node.inner());
    }

    @Override
    public Register unary(Expr.Unary node) {
        if (node.operator() == TokenType.NOT) {
            return code.apply(IntrinsicsOps.NOT, truth(node.operand()));
        }
        Register operand = value(node.operand());
        code.at(node.position());
        if (node.operator() == TokenType.PLUS) {
            return code.apply(
                    ValuesOps.REQUIRE_NUMBER,
                    operand,
                    code.reference(Message.of("expected a number after the sign '+', but found {0}")));
        }
        if (operand.constant instanceof Long integer) {
            return code.constant(-integer);
        }
        return operand.constant instanceof Double decimal
                ? code.constant(-decimal)
                : code.apply(OperatorsOps.NEGATE, operand);
    }

    @Override
    public Register binary(Expr.Binary node) {
        return value(node);
    }

    /** An operator waits, with its left operand, until one follows that binds no more tightly. */
    private Register operators(Expr.Binary node) {
        Deque<Register> values = new ArrayDeque<>(2);
        Deque<Operand> waiting = new ArrayDeque<>(2);
        values.push(value(node.first()));
        for (Operand operand : node.rest()) {
            applyWaiting(waiting, values, operand.operator().precedence());
            waiting.push(operand);
            values.push(value(operand.value()));
        }
        applyWaiting(waiting, values, Precedence.NONE);
        return values.pop();
    }

    private void applyWaiting(Deque<Operand> waiting, Deque<Register> values, Precedence next) {
        while (!waiting.isEmpty()
                && !next.isTighterThan(waiting.element().operator().precedence())) {
            Operand operand = waiting.pop();
            Register right = values.pop();
            values.push(code.at(operand.position()).apply(operation(operand.operator()), values.pop(), right));
        }
    }

    private static Operation operation(TokenType operator) {
        return switch (operator) {
            case PLUS -> OperatorsOps.ADD;
            case MINUS -> OperatorsOps.SUBTRACT;
            case STAR -> OperatorsOps.MULTIPLY;
            case SLASH -> OperatorsOps.DIVIDE;
            case PERCENT -> OperatorsOps.MODULO;
            case CARET -> OperatorsOps.POWER;
            case EQUAL -> ComparisonsOps.EQUAL;
            case NOT_EQUAL -> ComparisonsOps.NOT_EQUAL;
            case LESS -> ComparisonsOps.LESS;
            case LESS_EQUAL -> ComparisonsOps.LESS_OR_EQUAL;
            case GREATER -> ComparisonsOps.GREATER;
            case GREATER_EQUAL -> ComparisonsOps.GREATER_OR_EQUAL;
            default -> throw new IllegalArgumentException(operator + " has no operation");
        };
    }

    /** Both operators share a level, so an operand that decides skips only the next one, and not the rest. */
    private Register logic(Expr.Binary node, Type type) {
        Register result = code.temporary(type);
        keep(result, node.first());
        for (Operand operand : node.rest()) {
            Label decided = new Label();
            if (operand.operator() == TokenType.OR) {
                code.jumpIf(truth(code, result), decided);
            } else {
                code.jumpUnless(truth(code, result), decided);
            }
            keep(result, operand.value());
            code.place(decided);
        }
        return result;
    }

    private void keep(Register result, Expr operand) {
        code.assign(result, result.type == Type.BOOLEAN ? truth(operand) : value(operand));
    }

    @Override
    public Register call(Expr.Call node) {
        List<Register> arguments = values(node.arguments());
        LibraryFunction ofLibrary = LibraryFunction.available(compilation, node.function());
        if (ofLibrary != null) {
            return new LibraryCall(code.at(node.position()), ofLibrary, arguments)
                    .unless(LibraryCall.findOverride(code, node.function()));
        }
        return new CallLowering(code.at(node.position()), node.function(), arguments).function();
    }

    @Override
    public Register chain(Expr.Chain node) {
        return members(node, node.members().size());
    }

    void assignProperty(Expr.Chain target, Register value) {
        int last = target.members().size() - 1;
        Register owner = members(target, last);
        Member property = target.members().get(last);
        code.at(property.position());
        code.perform(MembersOps.WRITE, site(property), owner, value);
    }

    /** Emits the head of a chain and its first members. */
    private Register members(Expr.Chain chain, int count) {
        Register value = value(chain.head());
        for (Member member : chain.members().subList(0, count)) {
            List<Expr> arguments = member.arguments();
            List<Register> given = arguments == null ? List.of() : values(arguments);
            code.at(member.position());
            if (member.isBuiltInMethod()) {
                value = new CallLowering(code, member.name(), given).builtInMethod(value);
            } else if (arguments == null) {
                value = code.apply(MembersOps.READ, site(member), value);
            } else {
                value = Members.emitCall(code, language, member.name(), value, given);
            }
        }
        return value;
    }

    private Register site(Member member) {
        return code.reference(new InlineCache(language, member.name()));
    }
}
