package dev.quinteto.devanix.check;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.Header;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.Term;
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
 * Checks statements. On entering a block it first declares the block's types and the headers of its functions, which are
 * visible throughout; a function's body is checked where it stands, and so sees the variables that are declared before it.
 */
final class StatementChecker implements Stmt.Visitor<Action> {
    private static final int STATEMENTS_PER_PULSE = 4_096;
    private static final Action NOTHING = new Action.Block(Source.NO_POSITION, List.of(), List.of());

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
    Action.Block contents(int position, List<Stmt> statements) {
        hoist(statements);
        int callsAtEntry = scopes.routine().callees.size();
        List<Action> actions = new ArrayList<>(statements.size());
        List<Variable> declaredAfterCalls = new ArrayList<>();
        for (Stmt statement : statements) {
            if (++statementsChecked % STATEMENTS_PER_PULSE == 0) {
                diagnostics.pulse();
            }
            Action action = statement.accept(this);
            actions.add(action);
            if (action instanceof Action.Declare declare
                    && scopes.routine().callees.size() > callsAtEntry) {
                for (Action.Item item : declare.items()) {
                    declaredAfterCalls.add(item.variable());
                }
            }
        }
        return new Action.Block(position, actions, declaredAfterCalls);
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
                int position = function.position();
                hoisted.put(position, scopes.declareFunction(function.name(), position, declarations.header(function)));
            }
        }
    }

    @Override
    public Action.Block block(Stmt.Block node) {
        scopes.open();
        Action.Block block = contents(node.position(), node.statements());
        scopes.close();
        return block;
    }

    @Override
    public Action declaration(Stmt.Declaration node) {
        return declarations.variables(node);
    }

    @Override
    public Action typeDeclaration(Stmt.TypeDeclaration node) {
        if (scopes.atTopLevel()) {
            topLevelTypes.add(new Global(Global.Space.PRIVATE, node.name(), scopes.findType(node.name())));
        }
        return NOTHING;
    }

    @Override
    public Action function(Stmt.Function node) {
        Routine function = requireNonNull(hoisted.remove(node.position()));
        List<Loop> outerLoops = loops;
        loops = new ArrayList<>();
        scopes.enter(function);
        scopes.open();
        for (int i = 0; i < node.parameters().size(); i++) {
            Header.Parameter parameter = function.header.parameters().get(i);
            function.parameters.add(scopes.declareVariable(
                    node.parameters().get(i).name(), parameter.type(), Variable.Kind.PARAMETER, parameter.readOnly()));
        }
        function.define(contents(node.body().position(), node.body().statements()));
        scopes.close();
        scopes.leave();
        loops = outerLoops;
        StaticType result = function.header.result();
        if (result != Types.VOID && result != Types.INVALID && !function.body().surelyReturns()) {
            diagnostics.error(
                    node.position(),
                    "the function " + Messages.quote(node.name()) + " must return " + result + " on every path");
        }
        return NOTHING;
    }

    @Override
    public Action assign(Stmt.Assign node) {
        int position = node.position();
        boolean paired = node.targets().size() == node.values().size();
        if (!paired) {
            diagnostics.error(
                    position,
                    "expected " + Messages.count(node.targets().size(), "value") + ", one for each target, but found "
                            + node.values().size());
        }
        List<Term> targets = new ArrayList<>();
        for (Expr target : node.targets()) {
            targets.add(target(target, position));
        }
        List<Term> values = new ArrayList<>();
        for (Expr value : node.values()) {
            StaticType wanted = paired ? targets.get(values.size()).type() : Types.INVALID;
            values.add(expressions.check(value, wanted, position, "as the assigned value"));
        }
        return new Action.Assign(position, targets, values);
    }

    private Term target(Expr written, int token) {
        Term target = expressions.check(written);
        Variable root = OwnTerm.owner(target);
        if (root != null && root.readOnly) {
            String reason = root.kind == Variable.Kind.LOOP ? "the variable of this loop" : "a '$$' parameter";
            return expressions.invalid(
                    expressions.blame(token, written), Messages.quote(root.name) + " is read-only, as it is " + reason);
        }
        boolean isElement = target instanceof OwnTerm.Element;
        boolean isInHost = target instanceof OwnTerm.HostMember || (isElement && target.type() == Types.HOST);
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
    public Action evaluate(Stmt.Evaluate node) {
        return new Action.Evaluate(node.position(), node.value().accept(expressions));
    }

    @Override
    public Action ifStatement(Stmt.If node) {
        List<Action.Arm> arms = new ArrayList<>();
        for (Stmt.Arm arm : node.arms()) {
            arms.add(new Action.Arm(arm.position(), condition(arm.condition(), arm.position()), block(arm.body())));
        }
        return new Action.If(node.position(), arms, node.otherwise() == null ? null : block(node.otherwise()));
    }

    private Term condition(Expr written, int keyword) {
        return expressions.check(written, Types.BOOL, keyword, "as the condition");
    }

    @Override
    public Action whileLoop(Stmt.While node) {
        Term condition = condition(node.condition(), node.position());
        Loop loop = enterLoop(node.label());
        return new Action.While(node.position(), loop, condition, finishLoop(node.body()));
    }

    @Override
    public Action rangeLoop(Stmt.ForRange node) {
        int position = node.position();
        Term low = expressions.check(node.low(), Types.INT, position, "as the lower bound");
        Term high = expressions.check(node.high(), Types.INT, position, "as the upper bound");
        Term step = node.step() == null ? null : step(node.step(), position);
        Loop loop = enterLoop(node.label());
        Variable variable = scopes.declareVariable(node.variable(), Types.INT, Variable.Kind.LOOP, true);
        return new Action.ForRange(position, loop, variable, low, high, step, finishLoop(node.body()));
    }

    private Term step(Expr written, int keyword) {
        Long literal = TypeResolver.literal(written);
        return literal != null && literal <= 0
                ? expressions.invalid(expressions.blame(keyword, written), Ranges.badStep(literal))
                : expressions.check(written, Types.INT, keyword, "as the step");
    }

    @Override
    public Action eachLoop(Stmt.ForEach node) {
        Term subject = expressions.check(node.subject());
        if (!ExpressionChecker.hasElements(subject.type())) {
            subject = expressions.invalid(
                    expressions.blame(node.position(), node.subject()),
                    "expected a range, an array or a string to loop over, but found " + subject.type());
        }
        StaticType type = subject.type() == Types.STRING ? Types.CHAR : subject.type();
        boolean readOnly = type != Types.INVALID;
        if (type instanceof ArrayType array) {
            Variable root = OwnTerm.owner(subject);
            type = array.element;
            readOnly = root != null && root.readOnly;
        }
        Loop loop = enterLoop(node.label());
        Variable variable = scopes.declareVariable(node.variable(), type, Variable.Kind.LOOP, readOnly);
        return new Action.ForEach(node.position(), loop, variable, subject, finishLoop(node.body()));
    }

    /** Also opens the scope of the loop's variable. */
    private Loop enterLoop(Expr.@Nullable Name label) {
        if (label != null && findLoop(label) != null) {
            diagnostics.error(
                    label.position(), "a loop round this one already has the label " + Messages.quote(label.text()));
        }
        Loop loop = new Loop(label == null ? null : label.text());
        loops.add(loop);
        scopes.open();
        return loop;
    }

    private Action.Block finishLoop(Stmt.Block body) {
        Action.Block block = block(body);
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
    public Action jump(Stmt.Jump node) {
        Expr.Name label = node.label();
        Loop loop = findLoop(label);
        if (loop != null) {
            boolean leaves = node.word() == TokenType.BREAK;
            loop.isLeftByBreak |= leaves;
            return new Action.Jump(node.position(), loop, leaves);
        }
        if (label == null) {
            diagnostics.error(node.position(), node.word().description() + " must be inside a loop");
        } else {
            List<String> labels = loops.stream()
                    .map(outer -> Objects.toString(outer.label, ""))
                    .toList();
            diagnostics.error(
                    label.position(),
                    "no loop round this statement has the label " + Messages.quote(label.text())
                            + Spelling.suggest(label.text(), labels));
        }
        return NOTHING;
    }

    @Override
    public Action returnStatement(Stmt.Return node) {
        Routine function = scopes.routine();
        StaticType wanted = function.header.result();
        String problem = null;
        if (function.depth == 0) {
            problem = "'return' must be inside a function";
        } else if (wanted == Types.VOID && node.value() != null) {
            problem = "expected no value after 'return', as " + Messages.quote(function.name) + " is void";
        } else if (wanted != Types.VOID && wanted != Types.INVALID && node.value() == null) {
            problem = "expected " + wanted + " after 'return', but found no value";
        }
        if (problem != null) {
            wanted = expressions.invalid(node.position(), problem).type();
        }
        for (Loop loop : loops) {
            loop.holdsReturn = true;
        }
        Term value =
                node.value() == null ? null : expressions.check(node.value(), wanted, node.position(), "as the result");
        return new Action.Return(node.position(), value);
    }

    @Override
    public Action write(Stmt.Write node) {
        List<Term> items = new ArrayList<>();
        for (Expr written : node.items()) {
            Term item = expressions.check(written);
            if (item.type().isMutable()) {
                reportItem(written, item, node.position(), "write");
            }
            items.add(item);
        }
        return new Action.Write(node.position(), items, node.endsLine());
    }

    @Override
    public Action read(Stmt.Read node) {
        List<Term> targets = new ArrayList<>();
        for (Expr written : node.targets()) {
            Term target = target(written, node.position());
            if (target.type().isMutable() || target.type() == Types.HOST) {
                reportItem(written, target, node.position(), "read into");
            }
            targets.add(target);
        }
        return new Action.Read(node.position(), targets);
    }

    private void reportItem(Expr written, Term item, int keyword, String verb) {
        diagnostics.error(
                expressions.blame(keyword, written),
                "expected an int, float, char, bool or string to " + verb + ", but found " + item.type());
    }
}
