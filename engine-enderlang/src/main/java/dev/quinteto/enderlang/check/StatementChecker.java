package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.NOTHING;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;

import dev.quinteto.core.source.Messages;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.Term;
import dev.quinteto.enderlang.syntax.Expr;
import dev.quinteto.enderlang.syntax.Stmt;
import dev.quinteto.enderlang.syntax.TokenType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the statements of the routine whose body is being checked, or of the top level. */
final class StatementChecker implements Stmt.Visitor<Action> {
    private final Checker checker;

    private int loops;
    private int jukeboxes;

    StatementChecker(Checker checker) {
        this.checker = checker;
    }

    Action check(Stmt statement) {
        checker.enter();
        Action action;
        try {
            action = statement.accept(this);
        } catch (Mistake reported) {
            action = new Action.Block(statement.position(), List.of());
        }
        checker.leave();
        return action;
    }

    /** Checks a block in the current scope. */
    Action statements(Stmt.Block block) {
        List<Action> actions = new ArrayList<>(block.statements().size());
        for (Stmt statement : block.statements()) {
            actions.add(check(statement));
        }
        return new Action.Block(block.position(), actions);
    }

    @Override
    public Action block(Stmt.Block node) {
        Scope outer = checker.scope;
        checker.scope = new Scope(outer);
        Action action = statements(node);
        checker.scope = outer;
        return action;
    }

    @Override
    public Action variable(Stmt.Variable node) {
        return new DeclarationChecker(checker).variable(node);
    }

    @Override
    public Action structure(Stmt.Structure node) {
        NamedType structure = new NamedType(node, null);
        new TypeResolver(checker).define(structure);
        new DeclarationChecker(checker).name(node.position(), node.name(), structure);
        return new Action.Block(node.position(), List.of());
    }

    @Override
    public Action anvil(Stmt.Anvil node) {
        return new DeclarationChecker(checker).anvil(node);
    }

    @Override
    public Action evaluate(Stmt.Evaluate node) {
        Term term = command(node.expression());
        return new Action.Evaluate(
                node.position(), term instanceof OwnTerm.Store store ? StoreChecker.dropValue(store) : term);
    }

    /** Checks an expression that is a whole statement, where a host's member can be a command. */
    Term command(Expr expression) {
        Term term = checker.check(expression, Target.NONE);
        if (term instanceof OwnTerm.HostMember member) {
            return new OwnTerm.HostMethod(member.position(), HOST, member.operands(), member.name(), true);
        }
        if (term instanceof OwnTerm.Element && term.subject() instanceof OwnTerm.HostMember member) {
            List<Term> operands = List.of(member.subject(), term.operands().get(1));
            return new OwnTerm.HostMethod(member.position(), HOST, operands, member.name(), true);
        }
        return term;
    }

    @Override
    public Action assign(Stmt.Assign node) {
        return new Action.Evaluate(node.position(), new StoreChecker(checker).assignment(node));
    }

    @Override
    public Action ifStatement(Stmt.If node) {
        List<Action.Arm> arms = new ArrayList<>();
        for (Stmt.Arm arm : node.arms()) {
            arms.add(new Action.Arm(List.of(checker.valueFor(arm.tests().get(0), REDSTONE_TORCH)), block(arm.body())));
        }
        return new Action.If(node.position(), arms, node.otherwise() == null ? null : block(node.otherwise()));
    }

    @Override
    public Action loop(Stmt.Loop node) {
        Scope outer = checker.scope;
        checker.scope = new Scope(outer);
        Action start = node.start() == null ? null : check(node.start());
        Term condition = node.testsLast() ? null : condition(node);
        Action step = node.step() == null ? null : check(node.step());
        loops++;
        Action body = block(node.body());
        loops--;
        Action loop = new Action.Loop(
                node.position(), node.testsLast() ? condition(node) : condition, step, body, node.testsLast());
        checker.scope = outer;
        return start == null ? loop : new Action.Block(node.position(), List.of(start, loop));
    }

    private @Nullable Term condition(Stmt.Loop loop) {
        return loop.condition() == null ? null : checker.valueFor(loop.condition(), REDSTONE_TORCH);
    }

    @Override
    public Action jukebox(Stmt.Jukebox node) {
        Term subject = checker.value(node.subject());
        List<Action.Arm> arms = new ArrayList<>();
        List<Term> tests = new ArrayList<>();
        jukeboxes++;
        for (Stmt.Arm arm : node.arms()) {
            for (Expr label : arm.tests()) {
                tests.add(test(subject, checker.value(label)));
            }
            // An empty arm leaves its labels to the next one.
            if (!arm.body().statements().isEmpty()) {
                arms.add(new Action.Arm(tests, block(arm.body())));
                tests = new ArrayList<>();
            }
        }
        Action otherwise = node.otherwise() == null ? null : block(node.otherwise());
        jukeboxes--;
        return new Action.Jukebox(node.position(), subject, arms, tests, otherwise);
    }

    private Term test(Term subject, Term label) {
        try {
            Term held = new OwnTerm.Held(label.position(), subject.type());
            return new OperatorChecker(checker).binary(label.position(), held, Operator.EQUAL, label);
        } catch (Mistake reported) {
            return new OwnTerm.Wrong(label.position());
        }
    }

    @Override
    public Action painting(Stmt.Painting node) {
        List<Action> actions = new ArrayList<>();
        Term subject = node.subject() instanceof Expr.Name name
                        && checker.findVariable(name.position(), name.name()) == null
                        && new TypeResolver(checker).isStructure(name.name())
                ? variableOfType(name, actions)
                : checker.value(node.subject());
        StaticType type = new DeclarationChecker(checker).structureOf(subject);
        Variable variable = new Variable("", Variable.Kind.SUBJECT, !OwnTerm.isPlace(subject), type);
        actions.add(new Action.Declare(node.position(), variable, List.of(), subject));
        Scope outer = checker.scope;
        checker.scope = new Scope(outer, variable);
        actions.add(block(node.body()));
        checker.scope = outer;
        return new Action.Block(node.position(), actions);
    }

    /** Finds or declares the variable that is spelled like a structure type, but for a first letter in lower case. */
    private Term variableOfType(Expr.Name typeName, List<Action> actions) {
        int position = typeName.position();
        StaticType type = new TypeResolver(checker).findStructure(position, typeName.name());
        int first = typeName.name().codePointAt(0);
        String name = Character.toString(Character.toLowerCase(first))
                + typeName.name().substring(Character.charCount(first));
        Term visible = checker.findVariable(position, name);
        if (visible == null) {
            DeclarationChecker declarations = new DeclarationChecker(checker);
            Variable variable = declarations.create(name, false, type);
            actions.add(declarations.declare(position, variable, List.of(), null));
            return variable.read(position);
        }
        if (type != null && !checker.inference.unify(position, visible.type(), type)) {
            checker.report(
                    position, "expected " + Messages.quote(name) + " to be " + type + ", but found " + visible.type());
            return new OwnTerm.Wrong(position);
        }
        return visible;
    }

    @Override
    public Action returnStatement(Stmt.Return node) {
        Routine routine = checker.routine;
        if (routine == null) {
            throw checker.mistake(node.position(), "'totem_undying' belongs inside a routine");
        }
        String name = Messages.quote(routine.name);
        if (routine.result == NOTHING && node.value() != null) {
            throw checker.mistake(node.position(), name + " is a procedure, so 'totem_undying' takes no value there");
        }
        if (routine.result != NOTHING && node.value() == null) {
            throw checker.mistake(node.position(), name + " is a function, so 'totem_undying' needs a value there");
        }
        return new Action.Return(
                node.position(), node.value() == null ? null : checker.valueFor(node.value(), routine.result));
    }

    @Override
    public Action jump(Stmt.Jump node) {
        if (node.keyword() == TokenType.PISTON && loops + jukeboxes == 0) {
            throw checker.mistake(node.position(), "'piston' belongs inside a loop or a jukebox");
        }
        if (node.keyword() == TokenType.SLIME_BLOCK && loops == 0) {
            throw checker.mistake(node.position(), "'slime_block' belongs inside a loop");
        }
        return new Action.Jump(node.position(), node.keyword());
    }
}
