package dev.quinteto.wardscript.lower;

import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.IntrinsicsOps;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.wardscript.runtime.AccessOps;
import dev.quinteto.wardscript.runtime.Bytes;
import dev.quinteto.wardscript.runtime.Literals;
import dev.quinteto.wardscript.runtime.LiteralsOps;
import dev.quinteto.wardscript.runtime.Member;
import dev.quinteto.wardscript.runtime.Node;
import dev.quinteto.wardscript.runtime.OnceSlotsOps;
import dev.quinteto.wardscript.runtime.OperatorsOps;
import dev.quinteto.wardscript.syntax.Expr;
import dev.quinteto.wardscript.syntax.TokenType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lowers the expressions of one function. A visit gives a value, or a boolean for a test, which only becomes a byte
 * where one is needed. No expression can store in a register's variable, so operands need no copies.
 */
final class ExpressionLowering implements Expr.Visitor<Register> {
    private static final String ANONYMOUS = "<func>";

    final NameLowering names;

    private final Lowering lowering;
    private final CodeBuilder code;
    private final VariableLowering variables;
    private final CallLowering calls;

    ExpressionLowering(Lowering lowering, CodeBuilder code, VariableLowering variables) {
        this.lowering = lowering;
        this.code = code;
        this.variables = variables;
        this.names = new NameLowering(lowering, code, variables);
        this.calls = new CallLowering(lowering, code, this);
    }

    Register value(Expr expression) {
        return asValue(expression.accept(this));
    }

    /** A value that is stored under a name, which a function then has in messages and stack traces. */
    Register named(Expr expression, String name) {
        return expression instanceof Expr.Function function
                ? lowering.closure(function, name, code, variables)
                : asValue(expression.accept(this));
    }

    void jumpUnless(Expr condition, Label target) {
        if (condition instanceof Expr.Not not) {
            code.jumpIf(asTruth(not.operand().accept(this)), target);
        } else {
            code.jumpUnless(asTruth(condition.accept(this)), target);
        }
    }

    Register asValue(Register result) {
        return result.type == Type.BOOLEAN ? code.apply(OperatorsOps.TO_BYTE, result) : result;
    }

    Register asTruth(Register result) {
        return result.type == Type.BOOLEAN ? result : code.apply(OperatorsOps.IS_TRUE, result);
    }

    List<Register> values(List<Expr> expressions) {
        List<Register> values = new ArrayList<>(expressions.size());
        for (Expr expression : expressions) {
            values.add(asValue(expression.accept(this)));
        }
        return values;
    }

    @Override
    public Register byteLiteral(Expr.ByteLiteral node) {
        return code.reference(Bytes.of(node.value()));
    }

    @Override
    public Register stringLiteral(Expr.StringLiteral node) {
        return node.bytes().isEmpty()
                ? code.nil()
                : code.at(node.position()).apply(LiteralsOps.STRING, code.reference(Literals.template(node.bytes())));
    }

    @Override
    public Register listLiteral(Expr.ListLiteral node) {
        List<Register> items = values(node.items());
        return code.at(node.position()).apply(LiteralsOps.LIST, code.pack(items));
    }

    @Override
    public Register nodeLiteral(Expr.NodeLiteral node) {
        Map<String, Register> members = new LinkedHashMap<>();
        boolean hasCalls = false;
        for (Expr.Pair member : node.members()) {
            members.put(member.name(), code.nil());
            hasCalls |= member.value() instanceof Expr.Postfix chain
                    && chain.suffixes().get(0) instanceof Expr.Call;
        }
        Register start = code.reference(lowering.shape(List.copyOf(members.keySet())));
        if (hasCalls && members.size() <= Node.SMALL_MEMBERS) {
            // Made before its children, a tree lies in memory in the order that it is walked.
            start = code.at(node.position()).apply(LiteralsOps.BEGIN, start);
        }
        for (Expr.Pair member : node.members()) {
            members.put(member.name(), named(member.value(), member.name()));
        }
        code.at(node.position());
        return finishNode(start, new ArrayList<>(members.values()));
    }

    /** @param start the shape, or the node if that has been begun */
    private Register finishNode(Register start, List<Register> values) {
        boolean begun = start.constant == null;
        if (values.size() > Node.SMALL_MEMBERS) {
            return code.apply(LiteralsOps.WIDE_NODE, start, code.pack(values));
        }
        if (values.size() < Node.SMALL_MEMBERS) {
            Register second = values.size() > 1 ? values.get(1) : code.nil();
            return code.apply(begun ? LiteralsOps.END_PAIR : LiteralsOps.PAIR, start, values.get(0), second);
        }
        return code.apply(
                begun ? LiteralsOps.END_TRIPLE : LiteralsOps.TRIPLE,
                start,
                values.get(0),
                values.get(1),
                values.get(2));
    }

    @Override
    public Register name(Expr.Name node) {
        return names.read(node, false);
    }

    @Override
    public Register function(Expr.Function node) {
        return lowering.closure(node, ANONYMOUS, code, variables);
    }

    @Override
    public Register not(Expr.Not node) {
        return code.apply(IntrinsicsOps.NOT, asTruth(node.operand().accept(this)));
    }

    @Override
    public Register once(Expr.Once node) {
        Register slot = code.constant(lowering.nextOnceSlot());
        Register result = code.apply(OnceSlotsOps.FIND, variables.onceSlots(), slot);
        Label end = new Label();
        code.jumpIfSet(result, end);
        code.assign(result, value(node.operand()));
        code.perform(OnceSlotsOps.STORE, variables.onceSlots(), slot, result);
        code.place(end);
        return result;
    }

    /** Groups by precedence: an operator and its left operand wait on stacks until one comes that binds no tighter. */
    @Override
    public Register binary(Expr.Binary node) {
        Deque<Expr.Term> waiting = new ArrayDeque<>(2);
        Deque<Register> operands = new ArrayDeque<>(2);
        operands.push(node.first().accept(this));
        for (Expr.Term term : node.terms()) {
            applyWaiting(waiting, operands, term.operator().precedence());
            waiting.push(term);
            operands.push(term.operand().accept(this));
        }
        applyWaiting(waiting, operands, 0);
        return operands.pop();
    }

    private void applyWaiting(Deque<Expr.Term> waiting, Deque<Register> operands, int loosest) {
        while (!waiting.isEmpty() && waiting.element().operator().precedence() >= loosest) {
            Expr.Term term = waiting.pop();
            Operation operation = operation(term.operator());
            Register right = operands.pop();
            Register left = operands.pop();
            code.at(term.position());
            operands.push(
                    operation.operandType(0) == Type.BOOLEAN
                            ? code.apply(operation, asTruth(left), asTruth(right))
                            : code.apply(operation, asValue(left), asValue(right)));
        }
    }

    private static Operation operation(TokenType operator) {
        return switch (operator) {
            case AND -> OperatorsOps.AND;
            case OR -> OperatorsOps.OR;
            case LESS -> OperatorsOps.LESS;
            case LESS_EQUAL -> OperatorsOps.LESS_OR_EQUAL;
            case GREATER -> OperatorsOps.GREATER;
            case GREATER_EQUAL -> OperatorsOps.GREATER_OR_EQUAL;
            case EQUAL -> OperatorsOps.EQUAL;
            case NOT_EQUAL -> OperatorsOps.NOT_EQUAL;
            case PLUS -> OperatorsOps.ADD;
            case MINUS -> OperatorsOps.SUBTRACT;
            case SHIFT_LEFT -> OperatorsOps.SHIFT_LEFT;
            case SHIFT_RIGHT -> OperatorsOps.SHIFT_RIGHT;
            default -> throw new IllegalArgumentException(operator + " is no binary operator");
        };
    }

    @Override
    public Register postfix(Expr.Postfix node) {
        List<Expr.Suffix> suffixes = node.suffixes();
        Register result;
        if (node.first() instanceof Expr.Name name
                && !suffixes.isEmpty()
                && suffixes.get(0) instanceof Expr.Call call) {
            result = calls.byName(name, call);
            suffixes = suffixes.subList(1, suffixes.size());
        } else {
            result = asValue(node.first().accept(this));
        }
        for (Expr.Suffix suffix : suffixes) {
            if (suffix instanceof Expr.Member member) {
                result = code.at(member.position()).apply(AccessOps.READ, cache(member), hostSite(member), result);
            } else if (suffix instanceof Expr.MemberCall call) {
                result = calls.ofMember(result, call);
            } else if (suffix instanceof Expr.Call call) {
                List<Register> arguments = values(call.arguments());
                result = code.at(call.position()).call(result, arguments);
            }
        }
        return result;
    }

    void storeMember(Register owner, Expr.Member member, Register value) {
        code.at(member.position()).perform(AccessOps.WRITE, cache(member), hostSite(member), owner, value);
    }

    Register cache(Expr.Member member) {
        return code.reference(new Member(member.name()));
    }

    private Register hostSite(Expr.Member member) {
        return code.reference(new InlineCache(lowering.language, member.name()));
    }
}
