package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.NOTHING;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;

import dev.quinteto.core.source.Messages;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.enderlang.syntax.Expr;
import dev.quinteto.enderlang.syntax.Stmt;
import dev.quinteto.enderlang.syntax.TokenType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the statements of one routine, or of the top level. */
final class StatementChecker implements Stmt.Visitor<Action> {
    private final Checker checker;
    private final @Nullable Routine routine;
    private int loops;
    private int jukeboxes;

    StatementChecker(Checker checker, @Nullable Routine routine) {
        this.checker = checker;
        this.routine = routine;
    }

    Action check(Stmt statement) {
        checker.enter();
        try {
            return statement.accept(this);
        } catch (Mistake reported) {
            return new Action.Sequence(statement.position(), List.of());
        } finally {
            checker.depth--;
        }
    }

    /** Checks a block in the current scope. */
    Action statements(Stmt.Block block) {
        List<Action> actions = new ArrayList<>(block.statements().size());
        for (Stmt statement : block.statements()) {
            actions.add(check(statement));
        }
        return new Action.Sequence(block.position(), actions);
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
        return new Declarations(checker).variable(node);
    }

    @Override
    public Action namesakeVariable(Stmt.NamesakeVariable node) {
        return new Declarations(checker).namesake(node);
    }

    @Override
    public Action structure(Stmt.Structure node) {
        StaticType type = new TypeResolver(checker).define(node);
        new Declarations(checker).name(node.position(), node.name(), new StructureName(null, type));
        return new Action.Sequence(node.position(), List.of());
    }

    @Override
    public Action anvil(Stmt.Anvil node) {
        return new Declarations(checker).anvil(node);
    }

    @Override
    public Action evaluate(Stmt.Evaluate node) {
        Term term = command(node.expression());
        return new Action.Evaluate(
                node.position(), term instanceof Primary.Store store ? Stores.dropValue(store) : term);
    }

    /** Checks an expression that is a whole statement, where a host's member can be a command. */
    Term command(Expr expression) {
        Term term = checker.check(expression, Target.NONE);
        if (term instanceof Derived.HostMember member) {
            return new Derived.HostCommand(member.position(), HOST, member.subject(), member.name(), List.of());
        }
        if (term instanceof Derived.HostElement element && element.subject() instanceof Derived.HostMember member) {
            return new Derived.HostCommand(
                    member.position(), HOST, member.subject(), member.name(), List.of(element.index()));
        }
        return term;
    }

    @Override
    public Action assign(Stmt.Assign node) {
        return new Action.Evaluate(node.position(), new Stores(checker).assignment(node));
    }

    @Override
    public Action conditional(Stmt.If node) {
        List<Action.Branch> branches = new ArrayList<>();
        for (Stmt.Branch branch : node.branches()) {
            branches.add(new Action.Branch(condition(branch.condition()), block(branch.body())));
        }
        return new Action.If(node.position(), branches, node.otherwise() == null ? null : block(node.otherwise()));
    }

    private Term condition(Expr condition) {
        return checker.valueFor(condition, REDSTONE_TORCH);
    }

    @Override
    public Action forLoop(Stmt.For node) {
        Scope outer = checker.scope;
        checker.scope = new Scope(outer);
        Action start = node.start() == null ? null : check(node.start());
        Term condition = node.condition() == null ? null : condition(node.condition());
        Action step = node.step() == null ? null : check(node.step());
        Action loop = new Action.For(node.position(), condition, step, loopBody(node.body()));
        checker.scope = outer;
        return start == null ? loop : new Action.Sequence(node.position(), List.of(start, loop));
    }

    @Override
    public Action untilLoop(Stmt.Until node) {
        return new Action.Until(node.position(), loopBody(node.body()), condition(node.condition()));
    }

    private Action loopBody(Stmt.Block body) {
        loops++;
        Action action = block(body);
        loops--;
        return action;
    }

    @Override
    public Action jukebox(Stmt.Jukebox node) {
        Term subject = checker.value(node.subject());
        List<Action.Disc> discs = new ArrayList<>();
        List<Term> tests = new ArrayList<>();
        jukeboxes++;
        for (Stmt.Disc disc : node.discs()) {
            for (Expr label : disc.labels()) {
                tests.add(test(subject, checker.value(label)));
            }
            // An empty arm leaves its labels to the next one.
            if (!disc.body().statements().isEmpty()) {
                discs.add(new Action.Disc(tests, block(disc.body())));
                tests = new ArrayList<>();
            }
        }
        Action otherwise = node.otherwise() == null ? null : block(node.otherwise());
        jukeboxes--;
        return new Action.Jukebox(node.position(), subject, discs, tests, otherwise);
    }

    private Term test(Term subject, Term label) {
        try {
            Term held = new Primary.Held(label.position(), subject.type());
            return new OperatorChecker(checker).binary(label.position(), held, Operator.EQUAL, label);
        } catch (Mistake reported) {
            return new Term.Wrong(label.position());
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
        StaticType type = new Declarations(checker).structureOf(subject);
        Variable variable = new Variable("", Variable.Kind.SUBJECT, !subject.isPlace(), type);
        actions.add(new Action.Declare(node.position(), variable, List.of(), subject));
        Scope outer = checker.scope;
        checker.scope = new Scope(outer, variable);
        actions.add(block(node.body()));
        checker.scope = outer;
        return new Action.Sequence(node.position(), actions);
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
            Declarations declarations = new Declarations(checker);
            Variable variable = declarations.create(name, false, type);
            actions.add(declarations.declare(position, variable, List.of(), null));
            return variable.read(position);
        }
        if (type != null && !checker.inference.unify(position, visible.type(), type)) {
            checker.report(
                    position, "expected " + Messages.quote(name) + " to be " + type + ", but found " + visible.type());
            return new Term.Wrong(position);
        }
        return visible;
    }

    @Override
    public Action returns(Stmt.Return node) {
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
        if (node.keyword() == TokenType.PISTON) {
            if (loops + jukeboxes == 0) {
                throw checker.mistake(node.position(), "'piston' belongs inside a loop or a jukebox");
            }
            return new Action.Jump(node.position(), Action.Destination.PAST_LOOP_OR_JUKEBOX);
        }
        if (node.keyword() == TokenType.SLIME_BLOCK) {
            if (loops == 0) {
                throw checker.mistake(node.position(), "'slime_block' belongs inside a loop");
            }
            return new Action.Jump(node.position(), Action.Destination.NEXT_PASS);
        }
        return new Action.Jump(node.position(), Action.Destination.END_OF_SCRIPT);
    }
}
