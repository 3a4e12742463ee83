package dev.quinteto.devanix.check;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.FunctionType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.core.typed.TypedStatement;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.devanix.runtime.Ranges;
import dev.quinteto.devanix.runtime.Types;
import dev.quinteto.devanix.syntax.Expr;
import dev.quinteto.devanix.syntax.Stmt;
import dev.quinteto.devanix.syntax.TokenType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks statements. On entering a block it first declares the block's types and the signatures of its functions, which are
 * visible throughout; a function's body is checked where it stands, and so sees the variables that are declared before it.
 */
final class StatementChecker implements Stmt.Visitor<TypedStatement> {
    private static final int STATEMENTS_PER_CHARGE = 4_096;
    private static final TypedStatement NOTHING = new TypedStatement.Block(Source.NO_POSITION, List.of());

    private final Diagnostics diagnostics;
    private final Scopes scopes;
    private final TypeResolver types;
    private final ExpressionChecker expressions;
    private final DeclarationChecker declarations;

    /** The functions whose body is still to be checked, by the position of their name. */
    private final Map<Integer, Routine> hoisted = new HashMap<>();

    final List<Global> topLevelTypes = new ArrayList<>();

    /** The loops round the statement, within its function; the innermost is last. */
    private List<Loop> loops = new ArrayList<>();

    private int statementsChecked;

    StatementChecker(Compilation compilation, Scopes scopes) {
        diagnostics = compilation.diagnostics();
        this.scopes = scopes;
        types = new TypeResolver(scopes, diagnostics);
        expressions = new ExpressionChecker(compilation, scopes);
        declarations = new DeclarationChecker(scopes, types, expressions);
    }

    /** Checks statements in the scope that is open. */
    TypedStatement.Block contents(int position, List<Stmt> statements) {
        hoist(statements);
        int callsAtEntry = scopes.routine().callees.size();
        List<TypedStatement> body = new ArrayList<>(statements.size());
        List<Variable> declaredAfterCalls = new ArrayList<>();
        for (Stmt statement : statements) {
            if (++statementsChecked % STATEMENTS_PER_CHARGE == 0) {
                diagnostics.chargeGrowth();
            }
            TypedStatement checked = statement.accept(this);
            body.add(checked);
            if (checked instanceof DevanixStatement.Declare declare
                    && scopes.routine().callees.size() > callsAtEntry) {
                for (DevanixStatement.Item item : declare.items()) {
                    declaredAfterCalls.add(item.variable());
                }
            }
        }
        if (!declaredAfterCalls.isEmpty() && !scopes.atTopLevel()) {
            body.add(0, new DevanixStatement.Predeclare(position, declaredAfterCalls));
        }
        return new TypedStatement.Block(position, body);
    }

    private void hoist(List<Stmt> statements) {
        List<Stmt.TypeDeclaration> declared = new ArrayList<>();
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.TypeDeclaration type) {
                declared.add(type);
            }
        }
        if (!declared.isEmpty()) {
            types.declareAll(declared);
        }
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Function function) {
                hoisted.put(function.position(), scopes.declareFunction(function, declarations.functionType(function)));
            }
        }
    }

    @Override
    public TypedStatement.Block block(Stmt.Block node) {
        scopes.open(node);
        TypedStatement.Block block = contents(node.position(), node.statements());
        scopes.close();
        return block;
    }

    @Override
    public TypedStatement declaration(Stmt.Declaration node) {
        return declarations.variables(node);
    }

    @Override
    public TypedStatement typeDeclaration(Stmt.TypeDeclaration node) {
        if (scopes.atTopLevel()) {
            topLevelTypes.add(new Global(Global.Space.PRIVATE, node.name(), scopes.findType(node.name())));
        }
        return NOTHING;
    }

    @Override
    public TypedStatement function(Stmt.Function node) {
        Routine function = requireNonNull(hoisted.remove(node.position()));
        List<Loop> outerLoops = loops;
        loops = new ArrayList<>();
        scopes.enter(function);
        scopes.open(node.body());
        for (int i = 0; i < node.parameters().size(); i++) {
            FunctionType.Parameter parameter =
                    function.functionType.parameters().get(i);
            function.parameters.add(scopes.declareVariable(
                    node.parameters().get(i).name(), parameter.type(), Variable.Kind.PARAMETER, parameter.readOnly()));
        }
        int unknownTypeBefore = types.lastUnknown();
        function.define(contents(node.body().position(), node.body().statements()));
        scopes.close();
        scopes.leave();
        loops = outerLoops;
        StaticType result = function.functionType.result();
        // A misspelt 'return x' reads as a declaration with an unknown type, and that is the error to show.
        boolean mayHoldMisspeltReturn = types.lastUnknown() != unknownTypeBefore;
        if (result != Types.VOID
                && result != Types.INVALID
                && !mayHoldMisspeltReturn
                && !DevanixStatement.surelyReturns(function.body())) {
            diagnostics.error(
                    node.position(),
                    "the function {0} must return {1} on every path",
                    Messages.quote(node.name()),
                    result);
        }
        return NOTHING;
    }

    @Override
    public TypedStatement assign(Stmt.Assign node) {
        int position = node.position();
        boolean paired = node.targets().size() == node.values().size();
        if (!paired) {
            diagnostics.error(
                    position,
                    node.targets().size() == 1
                            ? "expected {0} value, one for each target, but found {1}"
                            : "expected {0} values, one for each target, but found {1}",
                    node.targets().size(),
                    node.values().size());
        }
        List<TypedExpression> targets = new ArrayList<>();
        for (Expr target : node.targets()) {
            targets.add(target(target, position));
        }
        List<TypedExpression> values = new ArrayList<>();
        for (Expr value : node.values()) {
            StaticType wanted = paired ? targets.get(values.size()).type() : Types.INVALID;
            values.add(expressions.check(
                    value, wanted, position, Message.of("expected {0} as the assigned value, but found {1}")));
        }
        return new DevanixStatement.Assign(position, targets, values);
    }

    private TypedExpression target(Expr written, int token) {
        TypedExpression target = expressions.check(written);
        Variable root = DevanixExpressions.owner(target);
        if (root != null && root.readOnly) {

            return expressions.invalid(
                    expressions.blame(token, written),
                    root.kind == Variable.Kind.LOOP
                            ? "{0} is read-only, as it is the variable of this loop"
                            : "{0} is read-only, as it is a '$$' parameter",
                    Messages.quote(root.name));
        }
        boolean isElement = target instanceof TypedExpression.Element;
        boolean isInHost = target instanceof TypedExpression.HostMember
                || (isElement && target.subject().type() == Types.HOST);
        if (root != null || isInHost || target.type() == Types.INVALID) {
            return target;
        }
        return expressions.invalid(
                expressions.blame(token, written),
                isElement && target.subject().type() == Types.STRING
                        ? "a char of a string cannot be changed; build a new string"
                        : "expected a variable, or an element or field of one, to store in");
    }

    @Override
    public TypedStatement evaluate(Stmt.Evaluate node) {
        return new TypedStatement.Evaluate(node.position(), node.value().accept(expressions));
    }

    @Override
    public TypedStatement ifStatement(Stmt.If node) {
        List<TypedStatement.Arm> arms = new ArrayList<>();
        for (Stmt.Arm arm : node.arms()) {
            arms.add(new TypedStatement.Arm(
                    arm.position(), condition(arm.condition(), arm.position()), block(arm.body())));
        }
        return new TypedStatement.If(node.position(), arms, node.otherwise() == null ? null : block(node.otherwise()));
    }

    private TypedExpression condition(Expr written, int keyword) {
        return expressions.check(
                written, Types.BOOL, keyword, Message.of("expected {0} as the condition, but found {1}"));
    }

    @Override
    public TypedStatement whileLoop(Stmt.While node) {
        TypedExpression condition = condition(node.condition(), node.position());
        Loop loop = enterLoop(node.label(), node.body());
        return new DevanixStatement.While(node.position(), loop, condition, finishLoop(node.body()));
    }

    @Override
    public TypedStatement rangeLoop(Stmt.ForRange node) {
        int position = node.position();
        TypedExpression low = expressions.check(
                node.low(), Types.INT, position, Message.of("expected {0} as the lower bound, but found {1}"));
        TypedExpression high = expressions.check(
                node.high(), Types.INT, position, Message.of("expected {0} as the upper bound, but found {1}"));
        TypedExpression step = node.step() == null ? null : step(node.step(), position);
        Loop loop = enterLoop(node.label(), node.body());
        Variable variable = scopes.declareVariable(node.variable(), Types.INT, Variable.Kind.LOOP, true);
        return new DevanixStatement.ForRange(position, loop, variable, low, high, step, finishLoop(node.body()));
    }

    private TypedExpression step(Expr written, int keyword) {
        Long literal = TypeResolver.literal(written);
        return literal != null && literal <= 0
                ? expressions.invalid(expressions.blame(keyword, written), Ranges.badStep(literal))
                : expressions.check(written, Types.INT, keyword, Message.of("expected {0} as the step, but found {1}"));
    }

    @Override
    public TypedStatement eachLoop(Stmt.ForEach node) {
        TypedExpression subject = expressions.check(node.subject());
        if (!ExpressionChecker.hasElements(subject.type())) {
            subject = expressions.invalid(
                    expressions.blame(node.position(), node.subject()),
                    "expected a range, an array or a string to loop over, but found {0}",
                    subject.type());
        }
        StaticType type = subject.type() == Types.STRING ? Types.CHAR : subject.type();
        boolean readOnly = type != Types.INVALID;
        if (type instanceof ArrayType array) {
            Variable root = DevanixExpressions.owner(subject);
            type = array.element;
            readOnly = root != null && root.readOnly;
        }
        Loop loop = enterLoop(node.label(), node.body());
        Variable variable = scopes.declareVariable(node.variable(), type, Variable.Kind.LOOP, readOnly);
        scopes.symbols.value(variable, node.subject());
        return new DevanixStatement.ForEach(node.position(), loop, variable, subject, finishLoop(node.body()));
    }

    /** Also opens the scope of the loop's variable. */
    private Loop enterLoop(Expr.@Nullable Name label, Stmt.Block body) {
        if (label != null && findLoop(label) != null) {
            diagnostics.error(
                    label.position(), "a loop round this one already has the label {0}", Messages.quote(label.text()));
        }
        Loop loop = new Loop(label == null ? null : label.text());
        loops.add(loop);
        scopes.open(body);
        scopes.symbols.label(label, loop);
        return loop;
    }

    private TypedStatement.Block finishLoop(Stmt.Block body) {
        TypedStatement.Block block = block(body);
        scopes.close();
        loops.remove(loops.size() - 1);
        return block;
    }

    private @Nullable Loop findLoop(Expr.@Nullable Name label) {
        for (int i = loops.size() - 1; i >= 0; i--) {
            if (label == null || label.text().equals(loops.get(i).label)) {
                return loops.get(i);
            }
        }
        return null;
    }

    @Override
    public TypedStatement jump(Stmt.Jump node) {
        Expr.Name label = node.label();
        Loop loop = findLoop(label);
        if (label != null) {
            scopes.symbols.use(loop, label.text(), label.position());
        }
        if (loop != null) {
            boolean isBreak = node.word() == TokenType.BREAK;
            loop.isLeftByBreak |= isBreak;
            return new TypedStatement.Jump(node.position(), loop, isBreak);
        }
        if (label == null) {
            diagnostics.error(
                    node.position(), "{0} must be inside a loop", node.word().description());
        } else {
            List<String> labels = loops.stream()
                    .map(outer -> Objects.toString(outer.label, ""))
                    .toList();
            diagnostics.error(
                    label.position(),
                    Spelling.suggest(
                            Message.of("no loop round this statement has the label {0}", Messages.quote(label.text())),
                            label.text(),
                            labels));
        }
        return NOTHING;
    }

    @Override
    public TypedStatement returnStatement(Stmt.Return node) {
        Routine function = scopes.routine();
        StaticType wanted = function.functionType.result();
        Message problem = null;
        if (function.depth == 0) {
            problem = Message.of("'return' must be inside a function");
        } else if (wanted == Types.VOID && node.value() != null) {
            problem = Message.of("expected no value after 'return', as {0} is void", Messages.quote(function.name));
        } else if (wanted != Types.VOID && wanted != Types.INVALID && node.value() == null) {
            problem = Message.of("expected {0} after 'return', but found no value", wanted);
        }
        if (problem != null) {
            wanted = expressions.invalid(node.position(), problem).type();
        }
        for (Loop loop : loops) {
            loop.holdsReturn = true;
        }
        TypedExpression value = node.value() == null
                ? null
                : expressions.check(
                        node.value(), wanted, node.position(), Message.of("expected {0} as the result, but found {1}"));
        return new TypedStatement.Return(node.position(), value);
    }

    @Override
    public TypedStatement write(Stmt.Write node) {
        List<TypedExpression> items = new ArrayList<>();
        for (Expr written : node.items()) {
            TypedExpression item = expressions.check(written);
            if (item.type().isMutable()) {
                reportItem(
                        written,
                        item,
                        node.position(),
                        "expected an int, float, char, bool or string to write, but found {0}");
            }
            items.add(item);
        }
        return new DevanixStatement.Write(node.position(), items, node.endsLine());
    }

    @Override
    public TypedStatement read(Stmt.Read node) {
        List<TypedExpression> targets = new ArrayList<>();
        for (Expr written : node.targets()) {
            TypedExpression target = target(written, node.position());
            if (target.type().isMutable() || target.type() == Types.HOST) {
                reportItem(
                        written,
                        target,
                        node.position(),
                        "expected an int, float, char, bool or string to read into, but found {0}");
            }
            targets.add(target);
        }
        return new DevanixStatement.Read(node.position(), targets);
    }

    private void reportItem(Expr written, TypedExpression item, int keyword, @Template String complaint) {
        diagnostics.error(expressions.blame(keyword, written), complaint, item.type());
    }
}
