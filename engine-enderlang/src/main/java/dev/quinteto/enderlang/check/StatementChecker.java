package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.NOTHING;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;

import dev.quinteto.core.source.Messages;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.core.typed.TypedStatement;
import dev.quinteto.core.typed.TypedStatement.JumpTarget;
import dev.quinteto.enderlang.syntax.Expr;
import dev.quinteto.enderlang.syntax.Stmt;
import dev.quinteto.enderlang.syntax.TokenType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the statements of the routine whose body is being checked, or of the top level. */
final class StatementChecker implements Stmt.Visitor<TypedStatement> {
    private final Checker checker;

    /** The loops round the statement, innermost first. */
    private final Deque<JumpTarget> loops = new ArrayDeque<>();

    /** The loops and jukeboxes round the statement, innermost first. */
    private final Deque<JumpTarget> breakTargets = new ArrayDeque<>();

    StatementChecker(Checker checker) {
        this.checker = checker;
    }

    TypedStatement check(Stmt statement) {
        checker.enter();
        TypedStatement checked;
        try {
            checked = statement.accept(this);
        } catch (ReportedError reported) {
            checked = new TypedStatement.Block(statement.position(), List.of());
        }
        checker.leave();
        return checked;
    }

    /** Checks a block in the current scope. */
    TypedStatement statements(Stmt.Block block) {
        List<TypedStatement> body = new ArrayList<>(block.statements().size());
        for (Stmt statement : block.statements()) {
            body.add(check(statement));
        }
        return new TypedStatement.Block(block.position(), body);
    }

    @Override
    public TypedStatement block(Stmt.Block node) {
        Scope outer = checker.scope;
        checker.scope = new Scope(outer, node.end());
        TypedStatement checked = statements(node);
        checker.scope = outer;
        return checked;
    }

    @Override
    public TypedStatement variable(Stmt.Variable node) {
        return new DeclarationChecker(checker).variable(node);
    }

    @Override
    public TypedStatement structure(Stmt.Structure node) {
        NamedType structure = new NamedType(node, null);
        new TypeResolver(checker).define(structure);
        new DeclarationChecker(checker).name(node.position(), node.name(), node.end(), structure);
        return new TypedStatement.Block(node.position(), List.of());
    }

    @Override
    public TypedStatement anvil(Stmt.Anvil node) {
        return new DeclarationChecker(checker).anvil(node);
    }

    @Override
    public TypedStatement evaluate(Stmt.Evaluate node) {
        TypedExpression expression = command(node.expression());
        return new TypedStatement.Evaluate(
                node.position(),
                expression instanceof EnderLangExpression.Store store ? StoreChecker.dropValue(store) : expression);
    }

    /** Checks an expression that is a whole statement, where a host's member can be a command. */
    TypedExpression command(Expr written) {
        TypedExpression expression = checker.check(written, TargetType.NONE);
        if (expression instanceof TypedExpression.HostMember member) {
            return new EnderLangExpression.HostCommand(member.position(), HOST, member.operands(), member.name());
        }
        if (expression instanceof TypedExpression.Element
                && expression.subject() instanceof TypedExpression.HostMember member) {
            List<TypedExpression> operands =
                    List.of(member.subject(), expression.operands().get(1));
            return new EnderLangExpression.HostCommand(member.position(), HOST, operands, member.name());
        }
        return expression;
    }

    @Override
    public TypedStatement assign(Stmt.Assign node) {
        return new TypedStatement.Evaluate(node.position(), new StoreChecker(checker).assignment(node));
    }

    @Override
    public TypedStatement ifStatement(Stmt.If node) {
        List<TypedStatement.Arm> arms = new ArrayList<>();
        for (Stmt.Arm arm : node.arms()) {
            TypedExpression condition = checker.valueFor(arm.tests().get(0), REDSTONE_TORCH);
            int position = arms.isEmpty() ? node.position() : condition.position();
            arms.add(new TypedStatement.Arm(position, condition, block(arm.body())));
        }
        return new TypedStatement.If(node.position(), arms, node.otherwise() == null ? null : block(node.otherwise()));
    }

    @Override
    public TypedStatement loop(Stmt.Loop node) {
        Scope outer = checker.scope;
        checker.scope = new Scope(outer, node.body().end());
        TypedStatement start = node.start() == null ? null : check(node.start());
        TypedExpression condition = node.testsLast() ? null : condition(node);
        TypedStatement step = node.step() == null ? null : check(node.step());
        JumpTarget target = new JumpTarget();
        loops.push(target);
        breakTargets.push(target);
        TypedStatement body = block(node.body());
        breakTargets.pop();
        loops.pop();
        TypedStatement loop = new EnderLangStatement.Loop(
                node.position(), target, node.testsLast() ? condition(node) : condition, step, body, node.testsLast());
        checker.scope = outer;
        return start == null ? loop : new TypedStatement.Block(node.position(), List.of(start, loop));
    }

    private @Nullable TypedExpression condition(Stmt.Loop loop) {
        return loop.condition() == null ? null : checker.valueFor(loop.condition(), REDSTONE_TORCH);
    }

    @Override
    public TypedStatement jukebox(Stmt.Jukebox node) {
        TypedExpression subject = checker.value(node.subject());
        List<EnderLangStatement.Disc> arms = new ArrayList<>();
        List<TypedExpression> tests = new ArrayList<>();
        JumpTarget target = new JumpTarget();
        breakTargets.push(target);
        for (Stmt.Arm arm : node.arms()) {
            for (Expr label : arm.tests()) {
                tests.add(test(subject, checker.value(label)));
            }
            // An empty arm leaves its labels to the next one.
            if (!arm.body().statements().isEmpty()) {
                arms.add(new EnderLangStatement.Disc(tests, block(arm.body())));
                tests = new ArrayList<>();
            }
        }
        TypedStatement otherwise = node.otherwise() == null ? null : block(node.otherwise());
        breakTargets.pop();
        return new EnderLangStatement.Jukebox(node.position(), target, subject, arms, tests, otherwise);
    }

    private TypedExpression test(TypedExpression subject, TypedExpression label) {
        try {
            TypedExpression held = new EnderLangExpression.Held(label.position(), subject.type());
            return new OperatorChecker(checker).binary(label.position(), held, Operator.EQUAL, label);
        } catch (ReportedError reported) {
            return new EnderLangExpression.Erroneous(label.position());
        }
    }

    @Override
    public TypedStatement painting(Stmt.Painting node) {
        List<TypedStatement> body = new ArrayList<>();
        TypedExpression subject = node.subject() instanceof Expr.Name name
                        && checker.findVariable(name.position(), name.name()) == null
                        && new TypeResolver(checker).isStructure(name.name())
                ? variableOfType(name, body)
                : checker.value(node.subject());
        StaticType type = new DeclarationChecker(checker).structureOf(subject);
        Variable variable = new Variable("", Variable.Kind.SUBJECT, !EnderLangExpression.isLValue(subject), type);
        body.add(new EnderLangStatement.Declare(node.position(), variable, List.of(), subject));
        Scope outer = checker.scope;
        checker.scope = new Scope(outer, node.body().end(), variable);
        checker.symbols.painting(type, node.body());
        body.add(block(node.body()));
        checker.scope = outer;
        return new TypedStatement.Block(node.position(), body);
    }

    /** Finds or declares the variable that is spelled like a structure type, but for a first letter in lower case. */
    private TypedExpression variableOfType(Expr.Name typeName, List<TypedStatement> body) {
        int position = typeName.position();
        StaticType type = new TypeResolver(checker).findStructure(position, typeName.name());
        int first = typeName.name().codePointAt(0);
        String name = Character.toString(Character.toLowerCase(first))
                + typeName.name().substring(Character.charCount(first));
        TypedExpression visible = checker.findVariable(position, name);
        if (visible == null) {
            DeclarationChecker declarations = new DeclarationChecker(checker);
            Variable variable = declarations.create(name, false, type);
            body.add(declarations.declare(position, variable, List.of(), null));
            checker.symbols.tie(typeName.name(), name, checker.scope);
            return variable.read(position);
        }
        checker.symbols.tie(typeName.name(), name, checker.scope);
        if (type != null && !checker.inference.unify(position, visible.type(), type)) {
            checker.report(
                    position, "expected {0} to be {1}, but found {2}", Messages.quote(name), type, visible.type());
            return new EnderLangExpression.Erroneous(position);
        }
        return visible;
    }

    @Override
    public TypedStatement returnStatement(Stmt.Return node) {
        Routine routine = checker.routine;
        if (routine == null) {
            throw checker.error(node.position(), "'totem_undying' belongs inside a routine");
        }
        String name = Messages.quote(routine.name);
        if (routine.result == NOTHING && node.value() != null) {
            throw checker.error(node.position(), "{0} is a procedure, so 'totem_undying' takes no value there", name);
        }
        if (routine.result != NOTHING && node.value() == null) {
            throw checker.error(node.position(), "{0} is a function, so 'totem_undying' needs a value there", name);
        }
        return new TypedStatement.Return(
                node.position(), node.value() == null ? null : checker.valueFor(node.value(), routine.result));
    }

    @Override
    public TypedStatement jump(Stmt.Jump node) {
        if (node.keyword() == TokenType.PISTON && breakTargets.isEmpty()) {
            throw checker.error(node.position(), "'piston' belongs inside a loop or a jukebox");
        }
        if (node.keyword() == TokenType.SLIME_BLOCK && loops.isEmpty()) {
            throw checker.error(node.position(), "'slime_block' belongs inside a loop");
        }
        return switch (node.keyword()) {
            case PISTON -> new TypedStatement.Jump(node.position(), breakTargets.element(), true);
            case SLIME_BLOCK -> new TypedStatement.Jump(node.position(), loops.element(), false);
            default -> new EnderLangStatement.Halt(node.position());
        };
    }
}
