package dev.quinteto.wardscript.lower;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.wardscript.syntax.Expr;
import dev.quinteto.wardscript.syntax.Stmt;
import java.util.List;

/** Lowers the statements of one function. */
final class StatementLowering implements Stmt.Visitor {
    final ExpressionLowering expressions;

    private final CodeBuilder code;
    private final VariableLowering variables;

    /** Where {@code exit} goes: past the innermost loop, or else past the body. */
    private Label exit = new Label();

    StatementLowering(Lowering lowering, CodeBuilder code, VariableLowering variables) {
        this.code = code;
        this.variables = variables;
        this.expressions = new ExpressionLowering(lowering, code, variables);
    }

    /** Must follow the block of a function or a module. */
    void endBody() {
        code.place(exit);
    }

    /** The top level of an eval, which gives the value of its last statement if that is an expression. */
    void bodyWithResult(List<Stmt> statements) {
        int last = statements.size() - 1;
        if (last < 0 || !(statements.get(last) instanceof Stmt.Evaluate result)) {
            block(statements);
            endBody();
            return;
        }
        block(statements.subList(0, last));
        code.beginStatement(result.position());
        code.returnValue(expressions.value(result.expression()));
        code.endStatement();
        endBody();
    }

    void block(List<Stmt> statements) {
        for (Stmt statement : statements) {
            code.beginStatement(statement.position());
            statement.accept(this);
            code.endStatement();
        }
    }

    @Override
    public void evaluate(Stmt.Evaluate node) {
        node.expression().accept(expressions);
    }

    @Override
    public void store(Stmt.Store node) {
        Expr.Name target = node.target();
        Register value = expressions.named(node.value(), target.name());
        if (target.isNonlocal()) {
            expressions.names.storeNonlocal(target, value);
        } else {
            code.at(target.position());
            variables.storeOwn(target.name(), value);
        }
    }

    @Override
    public void memberStore(Stmt.MemberStore node) {
        Register owner = expressions.value(node.owner());
        expressions.storeMember(
                owner,
                node.member(),
                expressions.named(node.value(), node.member().name()));
    }

    @Override
    public void conditional(Stmt.If node) {
        Label end = new Label();
        List<Stmt.Arm> arms = node.arms();
        for (int i = 0; i < arms.size(); i++) {
            Label next = new Label();
            code.beginStatement(arms.get(i).position());
            expressions.jumpUnless(arms.get(i).condition(), next);
            code.endStatement();
            block(arms.get(i).body());
            if (i < arms.size() - 1 || !node.otherwise().isEmpty()) {
                code.jump(end);
            }
            code.place(next);
        }
        block(node.otherwise());
        code.place(end);
    }

    @Override
    public void loop(Stmt.Loop node) {
        Label outerExit = exit;
        exit = new Label();
        Label start = code.here();
        block(node.body());
        code.at(node.position()).repeatLoop(start);
        code.place(exit);
        exit = outerExit;
    }

    @Override
    public void exit(Stmt.Exit node) {
        code.jump(exit);
    }
}
