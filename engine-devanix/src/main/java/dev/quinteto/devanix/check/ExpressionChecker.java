package dev.quinteto.devanix.check;

import dev.quinteto.core.run.Compilation;
import dev.quinteto.core.run.Nil;
import dev.quinteto.core.scope.Global;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.Header;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.devanix.check.Value.UnaryOperator;
import dev.quinteto.devanix.runtime.Operators;
import dev.quinteto.devanix.runtime.Types;
import dev.quinteto.devanix.syntax.Expr;
import dev.quinteto.devanix.syntax.TokenType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Resolves the names of an expression and works out its type. What is wrong is reported, and has no type. */
final class ExpressionChecker implements Expr.Visitor<Value> {
    static final Value INVALID = new Value.Constant(Types.INVALID, Nil.VALUE);

    private final Compilation compilation;
    private final Scopes scopes;
    private int scriptCalls;

    ExpressionChecker(Compilation compilation, Scopes scopes) {
        this.compilation = compilation;
        this.scopes = scopes;
    }

    /** How many calls of script functions have been checked so far. */
    int scriptCalls() {
        return scriptCalls;
    }

    /** Checks an expression that must have a value. */
    Value check(Expr expr) {
        Value value = expr.accept(this);
        if (value instanceof Value.Call call && call.type() == Types.VOID) {
            return invalid(
                    call.position(),
                    "expected a value, but the function " + Messages.quote(call.function().name) + " is void");
        }
        return value;
    }

    /**
     * Checks an expression where one type is required.
     *
     * @param token the position of the token that requires it
     * @param role ends the phrase "expected int ...", as in "as the index"
     */
    Value check(Expr expr, StaticType wanted, int token, String role) {
        return fit(check(expr), expr, wanted, token, role);
    }

    Value fit(Value value, Expr expr, StaticType wanted, int token, String role) {
        StaticType found = value.type();
        if (found.equals(wanted) || found == Types.INVALID || wanted == Types.INVALID) {
            return value;
        }
        if (found == Types.HOST || wanted == Types.HOST) {
            return new Value.Unary(wanted, blame(token, expr), UnaryOperator.CONVERT, value);
        }
        String hint = found.toString().equals(wanted.toString())
                ? " of another declaration"
                : Operators.conversionHint(found, wanted);
        return invalid(blame(token, expr), "expected " + wanted + " " + role + ", but found " + found + hint);
    }

    /** An error is on the line of the token that makes the demand; on that line, it points at the value. */
    int blame(int token, Expr value) {
        Source source = compilation.source();
        return source.line(token) == source.line(value.position()) ? value.position() : token;
    }

    Value invalid(int position, String message) {
        compilation.diagnostics().error(position, message);
        return INVALID;
    }

    @Override
    public Value literal(Expr.Literal node) {
        Object value = node.value();
        if (value instanceof String text) {
            return new Value.Constant(Types.STRING, Text.of(text));
        }
        if (value instanceof Integer codePoint) {
            return new Value.Constant(Types.CHAR, codePoint.longValue());
        }
        return new Value.Constant(
                value instanceof Long ? Types.INT : value instanceof Double ? Types.FLOAT : Types.BOOL, value);
    }

    @Override
    public Value name(Expr.Name node) {
        String name = node.text();
        Variable variable = scopes.useVariable(name);
        if (variable != null) {
            return new Value.Load(node.position(), variable);
        }
        if (scopes.findFunction(name) != null && !compilation.hostBinds(name)) {
            return invalid(
                    node.position(),
                    "expected a variable, but " + Messages.quote(name) + " is a function, which can only be called");
        }
        if (!compilation.requireHost("variable", name, node.position(), scopes.variables)) {
            return INVALID;
        }
        return new Value.Load(
                node.position(), new Variable(name, Types.HOST, Variable.Kind.HOST, Global.variable(name), 0, false));
    }

    @Override
    public Value group(Expr.Group node) {
        return check(node.inner());
    }

    @Override
    public Value prefix(Expr.Prefix node) {
        int position = node.position();
        if (node.operator() != TokenType.MINUS) {
            Value operand = check(
                    node.operand(),
                    Types.BOOL,
                    position,
                    "after " + node.operator().description());
            return new Value.Unary(Types.BOOL, position, UnaryOperator.NOT, operand);
        }
        Long literal = TypeResolver.literal(node);
        if (literal != null) {
            return new Value.Constant(Types.INT, literal);
        }
        Value operand = check(node.operand());
        StaticType type = operand.type();
        if (type != Types.INT && type != Types.FLOAT && !Types.isOpen(type)) {
            return invalid(position, Operators.cannotNegate(type.toString()));
        }
        return new Value.Unary(type, position, UnaryOperator.NEGATE, operand);
    }

    @Override
    public Value chain(Expr.Chain node) {
        return switch (node.links().get(0).operator()) {
            case OR, BARS -> logic(node, true);
            case AND, AMPERSANDS -> logic(node, false);
            default -> binary(node);
        };
    }

    private Value logic(Expr.Chain node, boolean decisive) {
        Expr.Link first = node.links().get(0);
        List<Value> operands = new ArrayList<>();
        operands.add(check(
                node.first(),
                Types.BOOL,
                first.position(),
                "before " + first.operator().description()));
        for (Expr.Link link : node.links()) {
            operands.add(check(
                    link.operand(),
                    Types.BOOL,
                    link.position(),
                    "after " + link.operator().description()));
        }
        return new Value.Logic(decisive, operands);
    }

    private Value binary(Expr.Chain node) {
        Value first = check(node.first());
        StaticType type = first.type();
        List<Value.Link> links = new ArrayList<>(node.links().size());
        for (Expr.Link link : node.links()) {
            Operator operator = operator(link.operator());
            Value right = check(link.operand());
            StaticType operands = Operators.operandType(operator, type, right.type());
            if (operands == null) {
                String hint = Operators.conversionHint(type, right.type());
                operands = invalid(
                                link.position(),
                                Operators.mismatch(
                                                operator,
                                                type.toString(),
                                                right.type().toString())
                                        + hint)
                        .type();
            }
            Value.Link checked = new Value.Link(link.position(), operator, right, operands);
            links.add(checked);
            type = checked.result();
        }
        return new Value.Binary(type, first, links);
    }

    private static Operator operator(TokenType token) {
        return switch (token) {
            case PLUS -> Operator.ADD;
            case MINUS -> Operator.SUBTRACT;
            case STAR -> Operator.MULTIPLY;
            case SLASH -> Operator.DIVIDE;
            case PERCENT -> Operator.REMAINDER;
            case EQUAL -> Operator.EQUAL;
            case NOT_EQUAL -> Operator.NOT_EQUAL;
            case LESS -> Operator.LESS;
            case AT_MOST -> Operator.AT_MOST;
            case GREATER -> Operator.GREATER;
            case AT_LEAST -> Operator.AT_LEAST;
            default -> throw new IllegalArgumentException(token + " is no operator on values");
        };
    }

    @Override
    public Value call(Expr.Call node) {
        String name = node.name();
        Routine function = scopes.findFunction(name);
        if (function != null) {
            return scriptCall(node, function);
        }
        BuiltIn builtIn = BuiltIn.BY_NAME.get(name);
        if (builtIn != null && !compilation.hostBindsFunction(name)) {
            return builtInCall(node, builtIn);
        }
        boolean found = requireHostFunction(node);
        List<Value> arguments = hostArguments(node.arguments(), node.position());
        return found ? new Value.HostCall(node.position(), name, arguments) : INVALID;
    }

    private boolean requireHostFunction(Expr.Call node) {
        String name = node.name();
        if (scopes.useVariable(name) != null && !compilation.hostBindsFunction(name)) {
            invalid(node.position(), "expected a function, but " + Messages.quote(name) + " is a variable");
            return false;
        }
        Iterable<String> known = () -> Stream.concat(
                        BuiltIn.BY_NAME.keySet().stream(), StreamSupport.stream(scopes.functions.spliterator(), false))
                .iterator();
        return compilation.requireHost("function", name, node.position(), known);
    }

    private Value scriptCall(Expr.Call node, Routine function) {
        scriptCalls++;
        List<Header.Parameter> parameters = function.header.parameters();
        if (!hasArguments(node, parameters.size())) {
            return INVALID;
        }
        List<Value> arguments = new ArrayList<>(parameters.size());
        for (int i = 0; i < parameters.size(); i++) {
            Header.Parameter parameter = parameters.get(i);
            Expr written = node.arguments().get(i);
            Value argument = check(written, parameter.type(), node.position(), argumentRole(node, i));
            Variable root = argument.root();
            boolean byReference = parameter.takesPlace() || parameter.type().isMutable();
            if (root != null && root.readOnly && byReference && !parameter.readOnly()) {
                invalid(
                        blame(node.position(), written),
                        Messages.quote(root.name) + " is read-only, but " + Messages.quote(node.name())
                                + " can change this argument");
            }
            if (parameter.takesPlace() && argument instanceof Value.Load load) {
                load.variable().passByReference();
            }
            arguments.add(argument);
        }
        return new Value.Call(node.position(), function, arguments);
    }

    private Value builtInCall(Expr.Call node, BuiltIn builtIn) {
        if (!hasArguments(node, 1)) {
            return INVALID;
        }
        Expr written = node.arguments().get(0);
        Value argument = check(written);
        if (builtIn.operator() != UnaryOperator.LENGTH) {
            argument = fit(argument, written, builtIn.parameter(), node.position(), argumentRole(node, 0));
        } else if (!hasElements(argument.type())) {
            invalid(
                    blame(node.position(), written),
                    "expected an array or a string " + argumentRole(node, 0) + ", but found " + argument.type());
        }
        return new Value.Unary(builtIn.result(), node.position(), builtIn.operator(), argument);
    }

    static boolean hasElements(StaticType type) {
        return type instanceof ArrayType || type == Types.STRING || Types.isOpen(type);
    }

    private static String argumentRole(Expr.Call node, int index) {
        return "as argument " + (index + 1) + " of " + Messages.quote(node.name());
    }

    private boolean hasArguments(Expr.Call node, int count) {
        if (node.arguments().size() == count) {
            return true;
        }
        invalid(
                node.position(),
                Messages.wrongArgumentCount(node.name(), count, node.arguments().size()));
        hostArguments(node.arguments(), node.position());
        return false;
    }

    private List<Value> hostArguments(List<Expr> written, int position) {
        List<Value> arguments = new ArrayList<>(written.size());
        for (Expr argument : written) {
            arguments.add(check(argument, Types.HOST, position, "as an argument"));
        }
        return arguments;
    }

    @Override
    public Value postfix(Expr.Postfix node) {
        Value base = check(node.base());
        StaticType type = base.type();
        List<Value.Step> steps = new ArrayList<>();
        if (base instanceof Value.Access inner) {
            steps.addAll(inner.steps());
            base = inner.base();
        }
        for (Expr.Suffix suffix : node.suffixes()) {
            type = Types.isOpen(type) ? hostStep(type, suffix, steps) : step(type, suffix, steps);
        }
        return type == Types.INVALID ? INVALID : new Value.Access(type, base, steps);
    }

    /** Adds a step, and gives the type of what it leads to. */
    private StaticType step(StaticType type, Expr.Suffix suffix, List<Value.Step> steps) {
        int position = suffix.position();
        if (suffix instanceof Expr.Index index) {
            Value checked = check(index.index(), Types.INT, position, "as the index");
            if (type instanceof ArrayType array) {
                steps.add(new Value.Element(position, array, checked));
                return array.element;
            }
            steps.add(new Value.CharOfString(position, checked));
            return type == Types.STRING
                    ? Types.CHAR
                    : invalid(position, "expected an array or a string before '[', but found " + type)
                            .type();
        }
        if (!(suffix instanceof Expr.Member member)) {
            invalid(position, "only a host value has methods, but this is " + type);
            return hostStep(Types.INVALID, suffix, steps);
        }
        if (!(type instanceof RecordType owner)) {
            return invalid(position, "expected a box or a union before '.', but found " + type)
                    .type();
        }
        int field = owner.indexOf(member.name());
        if (field < 0) {
            return invalid(
                            position,
                            "the type " + Messages.quote(owner.toString()) + " has no field "
                                    + Messages.quote(member.name())
                                    + Spelling.suggest(member.name(), owner.fieldNames()))
                    .type();
        }
        steps.add(new Value.Field(position, owner, field));
        return owner.fields.get(field).type();
    }

    private StaticType hostStep(StaticType type, Expr.Suffix suffix, List<Value.Step> steps) {
        int position = suffix.position();
        if (suffix instanceof Expr.Index index) {
            steps.add(new Value.HostElement(position, check(index.index(), Types.HOST, position, "as the index")));
        } else if (suffix instanceof Expr.MethodCall call) {
            steps.add(new Value.HostMethod(position, call.name(), hostArguments(call.arguments(), position)));
        } else {
            steps.add(new Value.HostMember(position, ((Expr.Member) suffix).name()));
        }
        return type;
    }
}
