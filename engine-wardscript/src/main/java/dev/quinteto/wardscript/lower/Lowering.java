package dev.quinteto.wardscript.lower;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.wardscript.check.Resolution;
import dev.quinteto.wardscript.runtime.BuiltInsOps;
import dev.quinteto.wardscript.runtime.Modules;
import dev.quinteto.wardscript.runtime.Shape;
import dev.quinteto.wardscript.syntax.Expr;
import dev.quinteto.wardscript.syntax.Stmt;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a resolved source into IR, and holds what all of its functions share. This is the deepest recursion of the front
 * end, and 200 levels of nesting must fit a small stack, so no method on the way down merely passes on to another.
 */
public final class Lowering {

    /** A function nested deep can capture far more than its text is long, so captures count toward the limits too. */
    private static final int CAPTURES_PER_CHARGE = 512;

    final Compilation compilation;
    final Language language;
    final Resolution resolution;

    private @Nullable Map<String, Shape> shapes;
    private int onceSlots;
    private int captures;

    private Lowering(Compilation compilation, Language language, Resolution resolution) {
        this.compilation = compilation;
        this.language = language;
        this.resolution = resolution;
    }

    public static Code lower(Compilation compilation, Language language, List<Stmt> source, Resolution resolution) {
        return new Lowering(compilation, language, resolution).main(source);
    }

    private Code main(List<Stmt> source) {
        CodeBuilder code = new CodeBuilder(compilation, Code.MAIN, 0, Type.REFERENCE);
        VariableLowering variables = new VariableLowering(this, code, resolution.root(), null);
        variables.enter(List.of());
        StatementLowering statements = new StatementLowering(this, code, variables);
        if (compilation.isModule()) {
            statements.block(source);
            statements.endBody();
            // Without a position of its own, a missing value is blamed on the import.
            code.at(Source.NO_POSITION);
            code.returnValue(code.apply(BuiltInsOps.COMPLETE_IMPORT, variables.findOwn(Modules.VALUE)));
        } else {
            statements.bodyWithResult(source);
        }
        return code.build();
    }

    /** Lowers a function, and makes its closure in the code round it. */
    Register closure(Expr.Function function, String name, CodeBuilder outerCode, VariableLowering outer) {
        CodeBuilder code = new CodeBuilder(compilation, name, function.position(), Type.REFERENCE);
        VariableLowering variables = new VariableLowering(this, code, resolution.scope(function), outer);
        variables.enter(function.parameters());
        StatementLowering statements = new StatementLowering(this, code, variables);
        statements.block(function.body());
        statements.endBody();
        // The expression of the short form stands for a statement; a return variable does not.
        code.beginStatement(function.body().isEmpty() ? function.result().position() : Source.NO_POSITION);
        Register result = statements.expressions.value(function.result());
        variables.leave();
        code.returnValue(result);
        code.endStatement();
        return outerCode.at(function.position()).closure(code.build(), variables.capturesFromOuter());
    }

    /** Gives literals with the same members one shape, also with the language's own nodes, so that caches keep hitting. */
    Shape shape(List<String> names) {
        if (shapes == null) {
            shapes = Shape.standard();
        }
        return shapes.computeIfAbsent(String.join(" ", names), key -> new Shape(names));
    }

    int nextOnceSlot() {
        return onceSlots++;
    }

    void countCapture() {
        if (++captures % CAPTURES_PER_CHARGE == 0) {
            compilation.chargeGrowth();
        }
    }
}
