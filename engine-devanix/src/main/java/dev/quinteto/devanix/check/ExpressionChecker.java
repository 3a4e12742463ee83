package dev.quinteto.devanix.check;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.IntrinsicsOps;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.library.LibraryFunction;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.ArithmeticOps;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.ElementsOps;
import dev.quinteto.core.typed.FunctionType;
import dev.quinteto.core.typed.LibraryTyping;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.devanix.advice.DevanixPhrasebook;
import dev.quinteto.devanix.runtime.Operators;
import dev.quinteto.devanix.runtime.OperatorsOps;
import dev.quinteto.devanix.runtime.Types;
import dev.quinteto.devanix.syntax.Expr;
import dev.quinteto.devanix.syntax.TokenType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Resolves the names of an expression and works out its type. What is wrong is reported, and has no type. */
final class ExpressionChecker implements Expr.Visitor<TypedExpression> {
    static final TypedExpression INVALID = new TypedExpression.Constant(Source.NO_POSITION, Types.INVALID, Nil.VALUE);

    private final Compilation compilation;
    private final Scopes scopes;

    ExpressionChecker(Compilation compilation, Scopes scopes) {
        this.compilation = compilation;
        this.scopes = scopes;
    }

    boolean hasExactDecimals() {
        return compilation.hasExactDecimals();
    }

    /** Checks an expression that must have a value. */
    TypedExpression check(Expr expr) {
        return requireValue(expr.accept(this));
    }

    /** Where expressions nest, calling this directly saves a Java frame for each level. */
    private TypedExpression requireValue(TypedExpression value) {
        if (value instanceof TypedExpression.Call call && call.type() == Types.VOID) {
            return invalid(
                    call.position(),
                    "expected a value, but the function {0} is void",
                    Messages.quote(Routine.of(call).name));
        }
        return value;
    }

    /**
     * Checks an expression where one type is required.
     *
     * @param token the position of the token that requires it
     * @param complaint the error, whose two open placeholders stand for the type wanted and the type found
     */
    TypedExpression check(Expr expr, StaticType wanted, int token, Message complaint) {
        return fit(requireValue(expr.accept(this)), expr, wanted, token, complaint);
    }

    TypedExpression fit(TypedExpression value, Expr expr, StaticType wanted, int token, Message complaint) {
        StaticType found = value.type();
        if (found.equals(wanted) || found == Types.INVALID || wanted == Types.INVALID) {
            return value;
        }
        if (found == Types.HOST || wanted == Types.HOST) {
            scopes.symbols.crossesToHost(found == Types.HOST ? wanted : found);
            return new TypedExpression.Coercion(blame(token, expr), wanted, value);
        }
        boolean sameName = found.toString().equals(wanted.toString());
        Message mismatch = complaint.with(wanted, sameName ? Message.of("{0} of another declaration", found) : found);
        return invalid(blame(token, expr), Operators.withConversionHint(mismatch, found, wanted));
    }

    /** An error is on the line of the token that makes the demand; on that line, it points at the value. */
    int blame(int token, Expr value) {
        Source source = compilation.source();
        return source.line(token) == source.line(value.position()) ? value.position() : token;
    }

    TypedExpression invalid(int position, @Template String template, Object... arguments) {
        return invalid(position, Message.of(template, arguments));
    }

    TypedExpression invalid(int position, Message message) {
        compilation.diagnostics().error(position, message);
        return INVALID;
    }

    @Override
    public TypedExpression literal(Expr.Literal node) {
        Object value = node.value();
        if (value instanceof String text) {
            return new TypedExpression.Constant(node.position(), Types.STRING, Text.of(text));
        }
        if (value instanceof Integer codePoint) {
            return new TypedExpression.Constant(node.position(), Types.CHAR, codePoint.longValue());
        }
        return new TypedExpression.Constant(
                node.position(),
                value instanceof Long ? Types.INT : value instanceof Double ? Types.FLOAT : Types.BOOL,
                value);
    }

    @Override
    public TypedExpression name(Expr.Name node) {
        String name = node.text();
        Variable variable = scopes.useVariable(name);
        scopes.symbols.use(variable, name, node.position());
        if (variable != null) {
            return new TypedExpression.Read(node.position(), variable.type, variable);
        }
        if (scopes.findFunction(name) != null && !compilation.hostBinds(name)) {
            return invalid(
                    node.position(),
                    "expected a variable, but {0} is a function, which can only be called",
                    Messages.quote(name));
        }
        if (!compilation.requireHost("unknown variable {0}", name, node.position(), scopes.variables)) {
            return INVALID;
        }
        return new TypedExpression.Read(
                node.position(),
                Types.HOST,
                new Variable(name, Types.HOST, Variable.Kind.HOST, Global.variable(name), 0, false));
    }

    @Override
    public TypedExpression group(Expr.Group node) {
        return check(node.inner());
    }

    @Override
    public TypedExpression prefix(Expr.Prefix node) {
        int position = node.position();
        if (node.operator() != TokenType.MINUS) {
            TypedExpression operand = check(
                    node.operand(),
                    Types.BOOL,
                    position,
                    Message.of(
                            "expected {1} after {0}, but found {2}",
                            node.operator().description()));
            return new TypedExpression.Apply(position, Types.BOOL, IntrinsicsOps.NOT, operand);
        }
        Long literal = TypeResolver.literal(node);
        if (literal != null) {
            return new TypedExpression.Constant(position, Types.INT, literal);
        }
        TypedExpression operand = check(node.operand());
        StaticType type = operand.type();
        if (type != Types.INT && type != Types.FLOAT && !Types.isOpen(type)) {
            return invalid(position, Operators.cannotNegate(type.describe()));
        }
        Operation negate = type == Types.INT
                ? ArithmeticOps.NEGATE_LONG
                : type == Types.FLOAT ? ArithmeticOps.NEGATE_DOUBLE : OperatorsOps.NEGATE;
        return new TypedExpression.Apply(position, type, negate, operand);
    }

    @Override
    public TypedExpression chain(Expr.Chain node) {
        ChainChecker chain = new ChainChecker(this, node, null);
        while (true) {
            if (chain.nextOperand() instanceof Expr.Chain inner) {
                chain = new ChainChecker(this, inner, chain);
                continue;
            }
            for (TypedExpression expression = requireValue(chain.nextOperand().accept(this));
                    chain.endsWith(expression);
                    chain = chain.outer) {
                expression = chain.soFar;
                if (chain.outer == null) {
                    return expression;
                }
            }
        }
    }

    @Override
    public TypedExpression call(Expr.Call node) {
        String name = node.name();
        Routine function = scopes.findFunction(name);
        scopes.symbols.use(function, name, node.position());
        if (function != null) {
            return scriptCall(node, function);
        }
        if (BuiltIn.NAMES.contains(name) && !compilation.hostBindsFunction(name)) {
            return builtInCall(node, BuiltIn.named(name));
        }
        Variable holder = scopes.useVariable(name);
        if (holder != null && holder.type == Types.HOST && !compilation.hostBindsFunction(name)) {
            List<TypedExpression> operands = hostArguments(node.arguments(), node.position());
            operands.add(0, new TypedExpression.Read(node.position(), Types.HOST, holder));
            scopes.symbols.use(holder, name, node.position());
            return new DevanixExpressions.IndirectCall(node.position(), Types.HOST, operands);
        }
        LibraryFunction ofLibrary = LibraryFunction.available(compilation, name);
        if (ofLibrary != null && !compilation.hostBindsFunction(name)) {
            return libraryCall(node, ofLibrary);
        }
        boolean found = requireHostFunction(node);
        List<TypedExpression> arguments = hostArguments(node.arguments(), node.position());
        return found ? new TypedExpression.HostCall(node.position(), Types.HOST, name, arguments) : INVALID;
    }

    private TypedExpression libraryCall(Expr.Call node, LibraryFunction function) {
        List<TypedExpression> arguments = new ArrayList<>();
        for (Expr argument : node.arguments()) {
            arguments.add(check(argument));
        }
        return new LibraryTyping(Types.INT, Types.FLOAT, Types.HOST)
                .check(
                        compilation.diagnostics(),
                        node.position(),
                        function,
                        arguments,
                        argument -> new TypedExpression.Coercion(node.position(), Types.HOST, argument));
    }

    private boolean requireHostFunction(Expr.Call node) {
        String name = node.name();
        if (scopes.useVariable(name) != null && !compilation.hostBindsFunction(name)) {
            invalid(node.position(), "expected a function, but {0} is a variable", Messages.quote(name));
            return false;
        }
        Iterable<String> known =
                () -> Stream.concat(BuiltIn.NAMES.stream(), StreamSupport.stream(scopes.functions.spliterator(), false))
                        .iterator();
        return compilation.requireHost("unknown function {0}", name, node.position(), known);
    }

    private TypedExpression scriptCall(Expr.Call node, Routine function) {

        scopes.routine().callees.add(function);
        List<FunctionType.Parameter> parameters = function.functionType.parameters();
        if (!hasArguments(node, parameters.size())) {
            return INVALID;
        }
        List<TypedExpression> arguments = new ArrayList<>(parameters.size());
        for (int i = 0; i < parameters.size(); i++) {
            FunctionType.Parameter parameter = parameters.get(i);
            Expr written = node.arguments().get(i);
            TypedExpression argument = check(written, parameter.type(), node.position(), wrongArgument(node, i));
            Variable root = DevanixExpressions.owner(argument);
            boolean byReference = parameter.takesLValue() || parameter.type().isMutable();
            if (root != null && root.readOnly && byReference && !parameter.readOnly()) {
                invalid(
                        blame(node.position(), written),
                        "{0} is read-only, but {1} can change this argument",
                        Messages.quote(root.name),
                        Messages.quote(node.name()));
            }
            if (parameter.takesLValue() && argument instanceof TypedExpression.Read read) {
                Variable.of(read).passByReference();
            }
            arguments.add(argument);
        }
        return new TypedExpression.Call(node.position(), function.functionType.result(), function, arguments);
    }

    private TypedExpression builtInCall(Expr.Call node, BuiltIn builtIn) {
        if (!hasArguments(node, 1)) {
            return INVALID;
        }
        int position = node.position();
        Expr written = node.arguments().get(0);
        TypedExpression argument = check(written);
        StaticType type = argument.type();
        if (builtIn.operation() != TextsOps.LENGTH || type == Types.STRING) {
            argument = fit(argument, written, builtIn.parameter(), position, wrongArgument(node, 0));
            return builtIn.operation() == null
                    ? new TypedExpression.Coercion(position, builtIn.result(), argument)
                    : new TypedExpression.Apply(position, builtIn.result(), builtIn.operation(), argument);
        }
        if (!hasElements(type)) {
            invalid(blame(position, written), wrongArgument(node, 0).with(Message.of("an array or a string"), type));
        }
        return type == Types.HOST
                ? new DevanixExpressions.HostLength(position, Types.INT, List.of(argument))
                : new TypedExpression.Apply(position, Types.INT, ElementsOps.LENGTH, argument);
    }

    static boolean hasElements(StaticType type) {
        return type instanceof ArrayType || type == Types.STRING || Types.isOpen(type);
    }

    private static Message wrongArgument(Expr.Call node, int index) {
        return Message.of("expected {2} as argument {0} of {1}, but found {3}", index + 1, Messages.quote(node.name()));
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

    private List<TypedExpression> hostArguments(List<Expr> written, int position) {
        scopes.routine().callsHost = true;
        List<TypedExpression> arguments = new ArrayList<>(written.size());
        for (Expr argument : written) {
            arguments.add(
                    check(argument, Types.HOST, position, Message.of("expected {0} as an argument, but found {1}")));
        }
        return arguments;
    }

    @Override
    public TypedExpression postfix(Expr.Postfix node) {
        TypedExpression expression = requireValue(node.subject().accept(this));
        for (Expr.Suffix suffix : node.suffixes()) {
            if (suffix instanceof Expr.Index index) {
                expression = index(expression, index);
            } else {
                expression = suffix instanceof Expr.Member member
                        ? member(expression, member)
                        : method(expression, (Expr.MethodCall) suffix);
            }
        }
        return expression.type() == Types.INVALID ? INVALID : expression;
    }

    private TypedExpression index(TypedExpression subject, Expr.Index node) {
        int position = node.position();
        StaticType type = subject.type();
        TypedExpression index = check(
                node.index(),
                Types.isOpen(type) ? Types.HOST : Types.INT,
                position,
                Message.of("expected {0} as the index, but found {1}"));
        if (!hasElements(type)) {
            return invalid(position, "expected an array or a string before '[', but found {0}", type);
        }
        StaticType element = type instanceof ArrayType array ? array.element : type == Types.STRING ? Types.CHAR : type;
        return new TypedExpression.Element(position, element, List.of(subject, index));
    }

    private TypedExpression member(TypedExpression subject, Expr.Member node) {
        int position = node.position();
        StaticType type = subject.type();
        if (Types.isOpen(type)) {
            return new TypedExpression.HostMember(position, type, List.of(subject), node.name());
        }
        if (!(type instanceof RecordType record)) {
            Message noFields = Message.of("expected a box or a union before '.', but found {0}", type);
            return invalid(position, new DevanixPhrasebook().unknownMember(noFields, node.name(), List.of()));
        }
        scopes.symbols.useField(record, node);
        int field = record.indexOf(node.name());
        if (field < 0) {
            return invalid(
                    position,
                    Spelling.suggest(
                            Message.of(
                                    "the type {0} has no field {1}",
                                    Messages.quote(record.toString()), Messages.quote(node.name())),
                            node.name(),
                            record.fieldNames()));
        }
        return new TypedExpression.Field(position, record.fields.get(field).type(), List.of(subject), field);
    }

    private TypedExpression method(TypedExpression subject, Expr.MethodCall node) {
        StaticType type = subject.type();
        if (!Types.isOpen(type)) {
            Message noMethods = Message.of("only a host value has methods, but this is {0}", type);
            type = invalid(
                            node.position(),
                            type instanceof RecordType
                                    ? noMethods
                                    : new DevanixPhrasebook().unknownMember(noMethods, node.name(), List.of()))
                    .type();
        }
        List<TypedExpression> operands = hostArguments(node.arguments(), node.position());
        operands.add(0, subject);
        return new TypedExpression.HostMethod(node.position(), type, operands, node.name());
    }
}
