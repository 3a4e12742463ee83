package dev.quinteto.enderlang.lower;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.IntrinsicsOps;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.Term;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.enderlang.check.Action;
import dev.quinteto.enderlang.check.Kept;
import dev.quinteto.enderlang.check.OwnTerm;
import dev.quinteto.enderlang.check.Variable;
import dev.quinteto.enderlang.runtime.BundlesOps;
import dev.quinteto.enderlang.syntax.TokenType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Emits the statements of one function. */
final class StatementLowering implements Action.Visitor {
    /** A jukebox jumps through a table if it has this many labels, all whole numbers that leave few enough gaps. */
    private static final int MIN_LABELS_FOR_TABLE = 4;

    private static final int TABLE_ROWS_PER_LABEL = 32;

    private final VariableLowering variables;
    private final CodeBuilder code;
    private final ExpressionLowering expressions;
    private @Nullable Label pastLoopOrJukebox;
    private @Nullable Label nextPass;

    StatementLowering(VariableLowering variables) {
        this.variables = variables;
        this.code = variables.code;
        this.expressions = new ExpressionLowering(variables);
    }

    @Override
    public void block(Action.Block node) {
        for (Action action : node.actions()) {
            action.accept(this);
        }
    }

    @Override
    public void declare(Action.Declare node) {
        code.beginStatement(node.position());
        List<@Nullable Register> sizes = new ArrayList<>(0);
        for (Term size : node.sizes()) {
            Register value = size == null ? null : expressions.value(size);
            sizes.add(value == null ? null : code.at(node.position()).apply(BundlesOps.SIZE, value));
        }
        Register value = node.value() == null ? zero(node, sizes) : initialiser(node, node.value(), sizes);
        variables.declare(node.position(), node.variable(), value);
        code.endStatement();
    }

    private Register zero(Action.Declare node, List<@Nullable Register> sizes) {
        List<Register> lengths = new ArrayList<>(0);
        for (Register size : sizes) {
            if (size == null) {
                // Inside a level without a size there are no bundles to give one to.
                break;
            }
            lengths.add(size);
        }
        return TypedCode.zero(
                code, variables.lowering.fixed(node.position(), node.variable().type()), lengths);
    }

    private Register initialiser(Action.Declare node, Term term, List<@Nullable Register> sizes) {
        Register value =
                node.variable().kind == Variable.Kind.SUBJECT ? expressions.value(term) : expressions.owned(term);
        code.at(node.position());
        for (int level = 0; level < sizes.size(); level++) {
            Register size = sizes.get(level);
            if (size != null) {
                code.perform(BundlesOps.REQUIRE_LENGTH, value, code.constant(level), size);
            }
        }
        return value;
    }

    @Override
    public void keep(Action.Keep node) {
        Object fact = node.fact() instanceof StaticType type
                ? new Kept.Structure(variables.lowering.fixed(node.position(), type))
                : node.fact();
        Register cell = code.cell(new Global(Global.Space.PRIVATE, node.key(), fact));
        code.at(node.position()).perform(GlobalsOps.DECLARE, cell, code.nil());
    }

    @Override
    public void evaluate(Action.Evaluate node) {
        code.beginStatement(node.position());
        expressions.value(node.term());
        code.endStatement();
    }

    @Override
    public void ifStatement(Action.If node) {
        Label end = new Label();
        for (int i = 0; i < node.arms().size(); i++) {
            Action.Arm arm = node.arms().get(i);
            Term condition = arm.tests().get(0);
            Label next = new Label();
            test(i == 0 ? node.position() : condition.position(), condition, false, next);
            arm.body().accept(this);
            if (i < node.arms().size() - 1 || node.otherwise() != null) {
                code.jump(end);
            }
            code.place(next);
        }
        if (node.otherwise() != null) {
            node.otherwise().accept(this);
        }
        code.place(end);
    }

    private void test(int position, Term condition, boolean when, Label destination) {
        code.beginStatement(position);
        expressions.branch(condition, when, destination);
        code.endStatement();
    }

    @Override
    public void loop(Action.Loop node) {
        Term condition = node.condition();
        Label start = code.here();
        Label end = new Label();
        if (condition != null && !node.testsLast()) {
            test(node.position(), condition, false, end);
        }
        loopBody(node.body(), end);
        if (node.step() != null) {
            node.step().accept(this);
        }
        if (condition != null && node.testsLast()) {
            test(condition.position(), condition, true, end);
        }
        code.at(node.position()).jump(start);
        code.place(end);
    }

    private void loopBody(Action action, Label end) {
        Label outerEnd = pastLoopOrJukebox;
        Label outerPass = nextPass;
        Label pass = new Label();
        pastLoopOrJukebox = end;
        nextPass = pass;
        action.accept(this);
        code.place(pass);
        pastLoopOrJukebox = outerEnd;
        nextPass = outerPass;
    }

    @Override
    public void jukebox(Action.Jukebox node) {
        List<Term> tests = new ArrayList<>();
        List<Label> destinations = new ArrayList<>();
        List<Label> arms = new ArrayList<>();
        for (Action.Arm disc : node.arms()) {
            Label arm = new Label();
            arms.add(arm);
            tests.addAll(disc.tests());
            destinations.addAll(Collections.nCopies(disc.tests().size(), arm));
        }
        Label otherwise = new Label();
        tests.addAll(node.testsWithoutArm());
        destinations.addAll(Collections.nCopies(node.testsWithoutArm().size(), otherwise));
        select(node, tests, destinations, otherwise);

        Label outerEnd = pastLoopOrJukebox;
        Label end = new Label();
        pastLoopOrJukebox = end;
        for (int i = 0; i < arms.size(); i++) {
            code.place(arms.get(i));
            node.arms().get(i).body().accept(this);
            code.jump(end);
        }
        code.place(otherwise);
        if (node.otherwise() != null) {
            node.otherwise().accept(this);
        }
        code.place(end);
        pastLoopOrJukebox = outerEnd;
    }

    private void select(Action.Jukebox node, List<Term> tests, List<Label> destinations, Label otherwise) {
        code.beginStatement(node.position());
        Register subject = expressions.value(node.subject());
        List<Label> table = table(tests, destinations, otherwise);
        if (table != null) {
            code.jumpTable(subject, table, otherwise);
        } else {
            expressions.held = subject;
            for (int i = 0; i < tests.size(); i++) {
                test(Source.NO_POSITION, tests.get(i), true, destinations.get(i));
            }
            code.at(node.position()).jump(otherwise);
        }
        code.endStatement();
    }

    /** The arm for each value from 0 up, if the labels suit a table. */
    private static @Nullable List<Label> table(List<Term> tests, List<Label> destinations, Label otherwise) {
        if (tests.size() < MIN_LABELS_FOR_TABLE) {
            return null;
        }
        List<Label> table = new ArrayList<>();
        // From the last label to the first, which wins over an equal one.
        for (int i = tests.size() - 1; i >= 0; i--) {
            if (!(tests.get(i) instanceof Term.Binary test
                    && test.subject() instanceof OwnTerm.Held
                    && test.operands().get(1) instanceof Term.Constant label
                    && label.value() instanceof Long row
                    && row >= 0
                    && row < (long) tests.size() * TABLE_ROWS_PER_LABEL)) {
                return null;
            }
            while (table.size() <= row) {
                table.add(otherwise);
            }
            table.set(row.intValue(), destinations.get(i));
        }
        return table;
    }

    @Override
    public void returnStatement(Action.Return node) {
        code.beginStatement(node.position());
        Term term = node.value();
        Register value =
                term == null ? code.nil() : needsCopy(term) ? expressions.owned(term) : expressions.value(term);
        code.at(node.position()).returnValue(value);
        code.endStatement();
    }

    /** A local variable ends with its routine, and Java gets a copy of the top level's result in any case. */
    private boolean needsCopy(Term result) {
        Variable owner = OwnTerm.owner(result);
        return variables.routine != null && owner != null && owner.kind != Variable.Kind.LOCAL;
    }

    @Override
    public void jump(Action.Jump node) {
        code.beginStatement(node.position());
        if (node.keyword() == TokenType.PISTON || node.keyword() == TokenType.SLIME_BLOCK) {
            code.jump(requireNonNull(node.keyword() == TokenType.PISTON ? pastLoopOrJukebox : nextPass));
        } else {
            code.fail(IntrinsicsOps.HALT);
        }
        code.endStatement();
    }
}
