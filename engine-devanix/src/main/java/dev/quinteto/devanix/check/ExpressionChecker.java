package dev.quinteto.devanix.check;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.IntrinsicsOps;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.text.TextsOps;
import dev.quinteto.core.typed.ArithmeticOps;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.ElementsOps;
import dev.quinteto.core.typed.Header;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.Term;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.link.Compilation;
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
final class ExpressionChecker implements Expr.Visitor<Term> {
    static final Term INVALID = new Term.Constant(Source.NO_POSITION, Types.INVALID, Nil.VALUE);

    private final Compilation compilation;
    private final Scopes scopes;

    ExpressionChecker(Compilation compilation, Scopes scopes) {
        this.compilation = compilation;
        this.scopes = scopes;
    }

    /** Checks an expression that must have a value. */
    Term check(Expr expr) {
        return requireValue(expr.accept(this));
    }

    /** Where expressions nest, calling this directly saves a Java frame for each level. */
    private Term requireValue(Term value) {
        if (value instanceof OwnTerm.Call call && call.type() == Types.VOID) {
            return invalid(
                    call.position(),
                    "expected a value, but the function " + Messages.quote(call.routine().name) + " is void");
        }
        return value;
    }

    /**
     * Checks an expression where one type is required.
     *
     * @param token the position of the token that requires it
     * @param role ends the phrase "expected int ...", as in "as the index"
     */
    Term check(Expr expr, StaticType wanted, int token, String role) {
        return fit(requireValue(expr.accept(this)), expr, wanted, token, role);
    }

    Term fit(Term value, Expr expr, StaticType wanted, int token, String role) {
        StaticType found = value.type();
        if (found.equals(wanted) || found == Types.INVALID || wanted == Types.INVALID) {
            return value;
        }
        if (found == Types.HOST || wanted == Types.HOST) {
            return new Term.As(blame(token, expr), wanted, value);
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

    Term invalid(int position, String message) {
        compilation.diagnostics().error(position, message);
        return INVALID;
    }

    @Override
    public Term literal(Expr.Literal node) {
        Object value = node.value();
        if (value instanceof String text) {
            return new Term.Constant(node.position(), Types.STRING, Text.of(text));
        }
        if (value instanceof Integer codePoint) {
            return new Term.Constant(node.position(), Types.CHAR, codePoint.longValue());
        }
        return new Term.Constant(
                node.position(),
                value instanceof Long ? Types.INT : value instanceof Double ? Types.FLOAT : Types.BOOL,
                value);
    }

    @Override
    public Term name(Expr.Name node) {
        String name = node.text();
        Variable variable = scopes.useVariable(name);
        if (variable != null) {
            return new OwnTerm.Read(node.position(), variable.type, variable);
        }
        if (scopes.findFunction(name) != null && !compilation.hostBinds(name)) {
            return invalid(
                    node.position(),
                    "expected a variable, but " + Messages.quote(name) + " is a function, which can only be called");
        }
        if (!compilation.requireHost("variable", name, node.position(), scopes.variables)) {
            return INVALID;
        }
        return new OwnTerm.Read(
                node.position(),
                Types.HOST,
                new Variable(name, Types.HOST, Variable.Kind.HOST, Global.variable(name), 0, false));
    }

    @Override
    public Term group(Expr.Group node) {
        return check(node.inner());
    }

    @Override
    public Term prefix(Expr.Prefix node) {
        int position = node.position();
        if (node.operator() != TokenType.MINUS) {
            Term operand = check(
                    node.operand(),
                    Types.BOOL,
                    position,
                    "after " + node.operator().description());
            return new Term.Apply(position, Types.BOOL, IntrinsicsOps.NOT, operand);
        }
        Long literal = TypeResolver.literal(node);
        if (literal != null) {
            return new Term.Constant(position, Types.INT, literal);
        }
        Term operand = check(node.operand());
        StaticType type = operand.type();
        if (type != Types.INT && type != Types.FLOAT && !Types.isOpen(type)) {
            return invalid(position, Operators.cannotNegate(type.toString()));
        }
        Operation negate = type == Types.INT
                ? ArithmeticOps.NEGATE_LONG
                : type == Types.FLOAT ? ArithmeticOps.NEGATE_DOUBLE : OperatorsOps.NEGATE;
        return new Term.Apply(position, type, negate, operand);
    }

    @Override
    public Term chain(Expr.Chain node) {
        ChainChecker chain = new ChainChecker(this, node, null);
        while (true) {
            if (chain.nextOperand() instanceof Expr.Chain inner) {
                chain = new ChainChecker(this, inner, chain);
                continue;
            }
            for (Term term = requireValue(chain.nextOperand().accept(this));
                    chain.endsWith(term);
                    chain = chain.outer) {
                term = chain.soFar;
                if (chain.outer == null) {
                    return term;
                }
            }
        }
    }

    @Override
    public Term call(Expr.Call node) {
        String name = node.name();
        Routine function = scopes.findFunction(name);
        if (function != null) {
            return scriptCall(node, function);
        }
        if (BuiltIn.NAMES.contains(name) && !compilation.hostBindsFunction(name)) {
            return builtInCall(node, BuiltIn.named(name));
        }
        boolean found = requireHostFunction(node);
        List<Term> arguments = hostArguments(node.arguments(), node.position());
        return found ? new Term.HostCall(node.position(), Types.HOST, name, arguments) : INVALID;
    }

    private boolean requireHostFunction(Expr.Call node) {
        String name = node.name();
        if (scopes.useVariable(name) != null && !compilation.hostBindsFunction(name)) {
            invalid(node.position(), "expected a function, but " + Messages.quote(name) + " is a variable");
            return false;
        }
        Iterable<String> known =
                () -> Stream.concat(BuiltIn.NAMES.stream(), StreamSupport.stream(scopes.functions.spliterator(), false))
                        .iterator();
        return compilation.requireHost("function", name, node.position(), known);
    }

    private Term scriptCall(Expr.Call node, Routine function) {

        scopes.routine().callees.add(function);
        List<Header.Parameter> parameters = function.header.parameters();
        if (!hasArguments(node, parameters.size())) {
            return INVALID;
        }
        List<Term> arguments = new ArrayList<>(parameters.size());
        for (int i = 0; i < parameters.size(); i++) {
            Header.Parameter parameter = parameters.get(i);
            Expr written = node.arguments().get(i);
            Term argument = check(written, parameter.type(), node.position(), argumentRole(node, i));
            Variable root = OwnTerm.owner(argument);
            boolean byReference = parameter.takesPlace() || parameter.type().isMutable();
            if (root != null && root.readOnly && byReference && !parameter.readOnly()) {
                invalid(
                        blame(node.position(), written),
                        Messages.quote(root.name) + " is read-only, but " + Messages.quote(node.name())
                                + " can change this argument");
            }
            if (parameter.takesPlace() && argument instanceof OwnTerm.Read read) {
                read.variable().passByReference();
            }
            arguments.add(argument);
        }
        return new OwnTerm.Call(node.position(), function.header.result(), function, arguments);
    }

    private Term builtInCall(Expr.Call node, BuiltIn builtIn) {
        if (!hasArguments(node, 1)) {
            return INVALID;
        }
        int position = node.position();
        Expr written = node.arguments().get(0);
        Term argument = check(written);
        StaticType type = argument.type();
        if (builtIn.operation() != TextsOps.LENGTH || type == Types.STRING) {
            argument = fit(argument, written, builtIn.parameter(), position, argumentRole(node, 0));
            return builtIn.operation() == null
                    ? new Term.As(position, builtIn.result(), argument)
                    : new Term.Apply(position, builtIn.result(), builtIn.operation(), argument);
        }
        if (!hasElements(type)) {
            invalid(
                    blame(position, written),
                    "expected an array or a string " + argumentRole(node, 0) + ", but found " + type);
        }
        return type == Types.HOST
                ? new OwnTerm.HostLength(position, Types.INT, List.of(argument))
                : new Term.Apply(position, Types.INT, ElementsOps.LENGTH, argument);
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

    private List<Term> hostArguments(List<Expr> written, int position) {
        scopes.routine().callsHost = true;
        List<Term> arguments = new ArrayList<>(written.size());
        for (Expr argument : written) {
            arguments.add(check(argument, Types.HOST, position, "as an argument"));
        }
        return arguments;
    }

    @Override
    public Term postfix(Expr.Postfix node) {
        Term term = requireValue(node.subject().accept(this));
        for (Expr.Suffix suffix : node.suffixes()) {
            if (suffix instanceof Expr.Index index) {
                term = index(term, index);
            } else {
                term = suffix instanceof Expr.Member member
                        ? member(term, member)
                        : method(term, (Expr.MethodCall) suffix);
            }
        }
        return term.type() == Types.INVALID ? INVALID : term;
    }

    private Term index(Term subject, Expr.Index node) {
        int position = node.position();
        StaticType type = subject.type();
        Term index = check(node.index(), Types.isOpen(type) ? Types.HOST : Types.INT, position, "as the index");
        if (!hasElements(type)) {
            return invalid(position, "expected an array or a string before '[', but found " + type);
        }
        StaticType element = type instanceof ArrayType array ? array.element : type == Types.STRING ? Types.CHAR : type;
        return new OwnTerm.Element(position, element, List.of(subject, index));
    }

    private Term member(Term subject, Expr.Member node) {
        int position = node.position();
        StaticType type = subject.type();
        if (Types.isOpen(type)) {
            return new OwnTerm.HostMember(position, type, List.of(subject), node.name());
        }
        if (!(type instanceof RecordType record)) {
            return invalid(position, "expected a box or a union before '.', but found " + type);
        }
        int field = record.indexOf(node.name());
        if (field < 0) {
            return invalid(
                    position,
                    "the type " + Messages.quote(record.toString()) + " has no field " + Messages.quote(node.name())
                            + Spelling.suggest(node.name(), record.fieldNames()));
        }
        return new OwnTerm.Field(position, record.fields.get(field).type(), List.of(subject), field);
    }

    private Term method(Term subject, Expr.MethodCall node) {
        StaticType type = subject.type();
        if (!Types.isOpen(type)) {
            type = invalid(node.position(), "only a host value has methods, but this is " + type)
                    .type();
        }
        List<Term> operands = hostArguments(node.arguments(), node.position());
        operands.add(0, subject);
        return new OwnTerm.HostMethod(node.position(), type, operands, node.name());
    }
}
