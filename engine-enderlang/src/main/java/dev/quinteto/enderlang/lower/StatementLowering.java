package dev.quinteto.enderlang.lower;

import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.IntrinsicsOps;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.core.typed.TypedStatement;
import dev.quinteto.core.typed.TypedStatementLowering;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.enderlang.check.EnderLangExpression;
import dev.quinteto.enderlang.check.EnderLangStatement;
import dev.quinteto.enderlang.check.PersistentSymbols;
import dev.quinteto.enderlang.check.Variable;
import dev.quinteto.enderlang.runtime.BundlesOps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Emits the statements of one function. */
final class StatementLowering extends TypedStatementLowering<ExpressionLowering> implements EnderLangStatement.Visitor {
    /** A jukebox jumps through a table if it has this many labels, all whole numbers that leave few enough gaps. */
    private static final int MIN_LABELS_FOR_TABLE = 4;

    private static final int TABLE_ROWS_PER_LABEL = 32;

    private final VariableLowering variables;

    StatementLowering(VariableLowering variables) {
        super(new ExpressionLowering(variables));
        this.variables = variables;
    }

    @Override
    protected void emitExtension(TypedStatement statement) {
        ((EnderLangStatement) statement).accept(this);
    }

    @Override
    public void declare(EnderLangStatement.Declare node) {
        code.beginStatement(node.position());
        List<@Nullable Register> sizes = new ArrayList<>(0);
        for (TypedExpression size : node.sizes()) {
            Register value = size == null ? null : expressions.value(size);
            sizes.add(value == null ? null : code.at(node.position()).apply(BundlesOps.SIZE, value));
        }
        Register value = node.value() == null ? zero(node, sizes) : initialiser(node, node.value(), sizes);
        variables.declare(node.position(), node.variable(), value);
        code.endStatement();
    }

    private Register zero(EnderLangStatement.Declare node, List<@Nullable Register> sizes) {
        List<Register> lengths = new ArrayList<>(0);
        for (Register size : sizes) {
            if (size == null) {
                // Inside a level without a size there are no bundles to give one to.
                break;
            }
            lengths.add(size);
        }
        return TypedCode.zero(
                code,
                variables.lowering.resolved(node.position(), node.variable().type()),
                lengths);
    }

    private Register initialiser(
            EnderLangStatement.Declare node, TypedExpression expression, List<@Nullable Register> sizes) {
        Register value = node.variable().kind == Variable.Kind.SUBJECT
                ? expressions.value(expression)
                : expressions.owned(expression);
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
    public void persist(EnderLangStatement.Persist node) {
        Object fact = node.fact() instanceof StaticType type
                ? new PersistentSymbols.Structure(variables.lowering.resolved(node.position(), type))
                : node.fact();
        Register cell = code.cell(new Global(Global.Space.PRIVATE, node.key(), fact));
        code.at(node.position()).perform(GlobalsOps.DECLARE, cell, code.nil());
    }

    @Override
    public void loop(EnderLangStatement.Loop node) {
        TypedExpression condition = node.condition();
        Label start = code.here();
        Label end = new Label();
        if (condition != null && !node.testsLast()) {
            test(node.position(), condition, false, end);
        }
        loopBody(node.target(), node.body(), end);
        if (node.step() != null) {
            emit(node.step());
        }
        if (condition != null && node.testsLast()) {
            test(condition.position(), condition, true, end);
        }
        code.at(node.position()).repeatLoop(start);
        code.place(end);
    }

    @Override
    public void jukebox(EnderLangStatement.Jukebox node) {
        List<TypedExpression> tests = new ArrayList<>();
        List<Label> destinations = new ArrayList<>();
        List<Label> arms = new ArrayList<>();
        for (EnderLangStatement.Disc disc : node.arms()) {
            Label arm = new Label();
            arms.add(arm);
            tests.addAll(disc.tests());
            destinations.addAll(Collections.nCopies(disc.tests().size(), arm));
        }
        Label otherwise = new Label();
        tests.addAll(node.testsWithoutArm());
        destinations.addAll(Collections.nCopies(node.testsWithoutArm().size(), otherwise));
        select(node, tests, destinations, otherwise);

        Label end = new Label();
        breakTo(node.target(), end);
        for (int i = 0; i < arms.size(); i++) {
            code.place(arms.get(i));
            emit(node.arms().get(i).body());
            code.jump(end);
        }
        code.place(otherwise);
        if (node.otherwise() != null) {
            emit(node.otherwise());
        }
        code.place(end);
    }

    private void select(
            EnderLangStatement.Jukebox node, List<TypedExpression> tests, List<Label> destinations, Label otherwise) {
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
    private static @Nullable List<Label> table(List<TypedExpression> tests, List<Label> destinations, Label otherwise) {
        if (tests.size() < MIN_LABELS_FOR_TABLE) {
            return null;
        }
        List<Label> table = new ArrayList<>();
        // From the last label to the first, which wins over an equal one.
        for (int i = tests.size() - 1; i >= 0; i--) {
            if (!(tests.get(i) instanceof TypedExpression.Binary test
                    && test.subject() instanceof EnderLangExpression.Held
                    && test.operands().get(1) instanceof TypedExpression.Constant label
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

    /** A local variable ends with its routine, and Java gets a copy of the top level's result in any case. */
    @Override
    protected boolean canElideCopy(TypedExpression result) {
        Variable owner = EnderLangExpression.owner(result);
        return variables.routine == null || owner == null || owner.kind == Variable.Kind.LOCAL;
    }

    @Override
    public void halt(EnderLangStatement.Halt node) {
        code.beginStatement(node.position());
        code.fail(IntrinsicsOps.HALT);
        code.endStatement();
    }
}
