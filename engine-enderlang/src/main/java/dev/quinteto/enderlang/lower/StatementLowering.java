package dev.quinteto.enderlang.lower;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.run.IntrinsicsOps;
import dev.quinteto.core.scope.Global;
import dev.quinteto.core.scope.GlobalsOps;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.enderlang.check.Action;
import dev.quinteto.enderlang.check.Derived;
import dev.quinteto.enderlang.check.Kept;
import dev.quinteto.enderlang.check.Primary;
import dev.quinteto.enderlang.check.Term;
import dev.quinteto.enderlang.check.Variable;
import dev.quinteto.enderlang.runtime.BundlesOps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Emits the statements of one function. */
final class StatementLowering implements Action.Visitor {
    /** A jukebox jumps through a table if it has this many labels, all whole numbers that leave few enough gaps. */
    private static final int MIN_LABELS_FOR_TABLE = 4;

    private static final int TABLE_ROWS_PER_LABEL = 32;

    private final Body body;
    private final CodeBuilder code;
    private final ExpressionLowering expressions;
    private @Nullable Label pastLoopOrJukebox;
    private @Nullable Label nextPass;

    StatementLowering(Body body) {
        this.body = body;
        this.code = body.code;
        this.expressions = new ExpressionLowering(body);
    }

    @Override
    public void sequence(Action.Sequence node) {
        for (Action action : node.actions()) {
            action.accept(this);
        }
    }

    @Override
    public void declare(Action.Declare node) {
        code.beginStatement(node.position());
        List<Register> sizes = new ArrayList<>(0);
        for (Action.Size size : node.sizes()) {
            Register value = expressions.value(size.value());
            sizes.add(code.at(node.position()).apply(BundlesOps.SIZE, value));
        }
        Register value = node.value() == null ? zero(node, sizes) : initialiser(node, node.value(), sizes);
        body.declare(node.position(), node.variable(), value);
        code.endStatement();
    }

    private Register zero(Action.Declare node, List<Register> sizes) {
        // Inside a level without a size there are no bundles to give one to.
        int levels = 0;
        while (levels < sizes.size() && node.sizes().get(levels).level() == levels) {
            levels++;
        }
        return TypedCode.zero(
                code, body.script.fixed(node.position(), node.variable().type()), sizes.subList(0, levels));
    }

    private Register initialiser(Action.Declare node, Term term, List<Register> sizes) {
        Register value =
                node.variable().kind == Variable.Kind.SUBJECT ? expressions.value(term) : expressions.owned(term);
        code.at(node.position());
        for (int i = 0; i < sizes.size(); i++) {
            code.perform(
                    BundlesOps.REQUIRE_LENGTH,
                    value,
                    code.constant(node.sizes().get(i).level()),
                    sizes.get(i));
        }
        return value;
    }

    @Override
    public void keep(Action.Keep node) {
        Object fact = node.fact() instanceof StaticType type
                ? new Kept.Structure(body.script.fixed(node.position(), type))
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
    public void conditional(Action.If node) {
        Label end = new Label();
        for (int i = 0; i < node.branches().size(); i++) {
            Action.Branch branch = node.branches().get(i);
            Label next = new Label();
            test(i == 0 ? node.position() : branch.condition().position(), branch.condition(), false, next);
            branch.body().accept(this);
            if (i < node.branches().size() - 1 || node.otherwise() != null) {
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
    public void forLoop(Action.For node) {
        Label start = code.here();
        Label end = new Label();
        if (node.condition() != null) {
            test(node.position(), node.condition(), false, end);
        }
        loopBody(node.body(), end);
        if (node.step() != null) {
            node.step().accept(this);
        }
        code.at(node.position()).jump(start);
        code.place(end);
    }

    @Override
    public void untilLoop(Action.Until node) {
        Label start = code.here();
        Label end = new Label();
        loopBody(node.body(), end);
        test(node.condition().position(), node.condition(), true, end);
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
        for (Action.Disc disc : node.discs()) {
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
            node.discs().get(i).body().accept(this);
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
            if (!(tests.get(i) instanceof Derived.Binary test
                    && test.subject() instanceof Primary.Held
                    && test.right() instanceof Primary.Constant label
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
    public void returns(Action.Return node) {
        code.beginStatement(node.position());
        Term term = node.value();
        Register value =
                term == null ? code.nil() : needsCopy(term) ? expressions.owned(term) : expressions.value(term);
        code.at(node.position()).returnValue(value);
        code.endStatement();
    }

    /** A local variable ends with its routine, and Java gets a copy of the top level's result in any case. */
    private boolean needsCopy(Term result) {
        Variable owner = result.owner();
        return body.routine != null && owner != null && owner.kind != Variable.Kind.LOCAL;
    }

    @Override
    public void jump(Action.Jump node) {
        code.beginStatement(node.position());
        if (node.destination() == Action.Destination.END_OF_SCRIPT) {
            code.fail(IntrinsicsOps.HALT);
        } else {
            code.jump(
                    requireNonNull(node.destination() == Action.Destination.NEXT_PASS ? nextPass : pastLoopOrJukebox));
        }
        code.endStatement();
    }
}
