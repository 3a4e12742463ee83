package dev.quinteto.hasya.lower;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.hasya.syntax.Stmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function, or the top level, while its IR is written. */
final class Body {
    final Lowering lowering;
    final CodeBuilder code;
    final VariableLowering variables;
    final ExpressionLowering expressions;
    final ConditionLowering conditions;
    final PostfixLowering postfixes;
    final AssignmentLowering assignments;

    /** The innermost loop whose block is being written. */
    @Nullable
    Loop loop;

    private @Nullable Jumps jumps;
    private @Nullable Register result;
    private int statementStart;
    private int firstLineEnd;

    Body(Lowering lowering, CodeBuilder code) {
        this.lowering = lowering;
        this.code = code;
        this.variables = new VariableLowering(lowering, code);
        this.expressions = new ExpressionLowering(this);
        this.conditions = new ConditionLowering(this, code);
        this.postfixes = new PostfixLowering(this, code);
        this.assignments = new AssignmentLowering(this, code);
    }

    /** Prepares for {@code ir a}, before any instruction is written. */
    void allowJumps(List<Stmt> statements, int header) {
        code.allowAnyJumps();
        jumps = new Jumps(this, new Lines(lowering.compilation.source(), statements, header));
    }

    Jumps jumps() {
        return requireNonNull(jumps);
    }

    Code build() {
        if (jumps != null) {
            code.returnValue(code.nil());
            jumps.writeDispatch();
        }
        return code.build();
    }

    /** Opens a statement or a clause, which an {@code ir a} enters here. */
    void begin(int position) {
        if (jumps != null) {
            jumps.placeLine(position);
        }
        code.beginStatement(position);
        resume(position);
    }

    void end() {
        code.endStatement();
    }

    /** Goes on with a statement after its block. */
    void resume(int position) {
        int end = lowering.compilation.source().text().indexOf('\n', position);
        statementStart = position;
        firstLineEnd = end < 0 ? Integer.MAX_VALUE : end;
        code.at(position);
    }

    /** Sets where errors are reported, which is always on the first line of the statement. */
    CodeBuilder at(int position) {
        return code.at(position < firstLineEnd ? position : statementStart);
    }

    void branch(boolean truth, Register test, Label target) {
        if (truth) {
            code.jumpIf(test, target);
        } else {
            code.jumpUnless(test, target);
        }
    }

    /** The operand that names a member at one place. */
    Register member(String name) {
        return code.reference(new InlineCache(lowering.language, name));
    }

    /** Holds the function's result while the {@code cada} loops round a {@code retorno} write back. */
    Register result() {
        if (result == null) {
            result = code.variable(Type.REFERENCE);
        }
        return result;
    }

    /** The innermost {@code cada} whose block is being written. */
    @Nullable
    Loop writingBack() {
        return loop == null || loop.writesBack ? loop : loop.outerWritingBack;
    }
}
