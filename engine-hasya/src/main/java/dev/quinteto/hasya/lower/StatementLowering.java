package dev.quinteto.hasya.lower;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.IntrinsicsOps;
import dev.quinteto.core.ir.Label;
import dev.quinteto.core.ir.Register;
import dev.quinteto.hasya.runtime.ImportsOps;
import dev.quinteto.hasya.runtime.MemberAccessOps;
import dev.quinteto.hasya.syntax.Expr;
import dev.quinteto.hasya.syntax.Stmt;
import dev.quinteto.hasya.syntax.TokenType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the IR of statements. */
final class StatementLowering implements Stmt.Visitor {
    private final Body body;
    private final CodeBuilder code;

    StatementLowering(Body body) {
        this.body = body;
        this.code = body.code;
    }

    /** The value of a last statement that is an expression is the result of the eval. */
    void topLevel(List<Stmt> program) {
        int remaining = program.size();
        for (Stmt statement : program) {
            boolean isLast = --remaining == 0;
            statement(
                    isLast && statement instanceof Stmt.Expression last
                            ? new Stmt.Return(last.position(), last.value())
                            : statement);
        }
    }

    void block(Stmt.Block block) {
        for (Stmt statement : block.statements()) {
            statement(statement);
        }
    }

    void otherwise(Stmt.@Nullable Block block) {
        if (block != null) {
            body.begin(block.header());
            block(block);
            body.end();
        }
    }

    private void statement(Stmt statement) {
        body.begin(statement.position());
        statement.accept(this);
        body.end();
    }

    @Override
    public void expression(Stmt.Expression node) {
        body.expressions.value(node.value());
    }

    @Override
    public void assign(Stmt.Assign node) {
        body.assignments.assign(node);
    }

    @Override
    public void augment(Stmt.Augment node) {
        body.assignments.augment(node);
    }

    @Override
    public void ifChain(Stmt.If node) {
        Label end = new Label();
        int remaining = node.branches().size();
        for (Stmt.Branch branch : node.branches()) {
            boolean isLast = --remaining == 0 && node.otherwise() == null;
            boolean isClause = branch.block().header() != node.position();
            Label next = isLast ? end : new Label();
            if (isClause) {
                body.begin(branch.block().header());
            }
            body.conditions.jumpWhen(false, branch.condition(), next);
            if (isClause) {
                body.end();
            }
            block(branch.block());
            if (!isLast) {
                code.jump(end);
                code.place(next);
            }
        }
        otherwise(node.otherwise());
        code.place(end);
    }

    @Override
    public void match(Stmt.Match node) {
        List<Register> subjects = body.expressions.values(node.subjects());
        Label end = new Label();
        for (Stmt.Case option : node.cases()) {
            Label next = new Label();
            body.begin(option.block().header());
            for (int i = 0; i < option.patterns().size(); i++) {
                Expr pattern = option.patterns().get(i);
                if (!Stmt.Case.isWildcard(pattern)) {
                    Register value = body.expressions.value(pattern);
                    code.jumpUnless(OperatorLowering.apply(code, TokenType.EQUAL, subjects.get(i), value), next);
                }
            }
            body.end();
            block(option.block());
            code.jump(end);
            code.place(next);
        }
        code.place(end);
    }

    @Override
    public void whileLoop(Stmt.While node) {
        new LoopLowering(body, this).whileLoop(node);
    }

    @Override
    public void forLoop(Stmt.For node) {
        new LoopLowering(body, this).forLoop(node);
    }

    @Override
    public void def(Stmt.Def node) {
        body.variables.write(node.name(), body.lowering.function(node, body));
    }

    @Override
    public void returnValue(Stmt.Return node) {
        Expr expression = node.value();
        Register value = expression == null ? code.nil() : body.expressions.value(expression);
        Loop loop = body.writingBack();
        if (loop == null) {
            code.returnValue(value);
        } else {
            code.assign(body.result(), value);
            code.jump(loop.useReturning());
        }
    }

    @Override
    public void goTo(Stmt.Goto node) {
        body.jumps().goTo(node);
    }

    @Override
    public void keyword(Stmt.Keyword node) {
        Loop loop = body.loop;
        if (node.word() == TokenType.DETENER) {
            code.fail(IntrinsicsOps.HALT);
        } else if (node.word() == TokenType.CONTINUAR) {
            code.jump(requireNonNull(loop).next);
        } else if (node.word() == TokenType.SALIR) {
            if (loop == null) {
                code.returnValue(code.nil());
            } else {
                code.jump(loop.exit);
            }
        }
    }

    @Override
    public void globals(Stmt.Globals node) {}

    @Override
    public void importNames(Stmt.Import node) {
        Expr.Name from = node.from();
        Register module = from == null ? null : module(from);
        for (Stmt.Alias alias : node.names()) {
            Expr.Name name = alias.name();
            Register value = module == null
                    ? module(name)
                    : body.at(name.position()).apply(MemberAccessOps.READ, module, body.member(name.name()));
            body.variables.write(alias.as().name(), value);
        }
    }

    /** A module's top level is called from here, so that a task can pause while it loads. */
    private Register module(Expr.Name name) {
        Register spelling = code.reference(name.name());
        Register module = body.at(name.position()).apply(ImportsOps.FIND, spelling);
        Label loaded = new Label();
        code.jumpIfSet(module, loaded);
        code.call(code.apply(ImportsOps.BEGIN, spelling), List.of());
        code.assign(module, code.apply(ImportsOps.FINISH, spelling));
        code.place(loaded);
        return module;
    }
}
