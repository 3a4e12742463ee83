package dev.quinteto.heza.lower;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.heza.check.Resolution;
import dev.quinteto.heza.syntax.Stmt;
import java.util.List;

/** Turns a resolved program into IR: one piece of code for the top level, and one for each function. */
public final class Lowering {
    final Language language;

    final Compilation compilation;
    private final Resolution resolution;

    private Lowering(Compilation compilation, Language language, Resolution resolution) {
        this.compilation = compilation;
        this.language = language;
        this.resolution = resolution;
    }

    public static Code lower(Compilation compilation, Language language, List<Stmt> program, Resolution resolution) {
        return new Lowering(compilation, language, resolution).topLevel(program);
    }

    private Code topLevel(List<Stmt> program) {
        CodeBuilder code = new CodeBuilder(compilation, Code.MAIN, 0, Type.REFERENCE);
        new StatementLowering(this, code, new VariableLowering(code, resolution, null)).statements(program);
        return code.build();
    }

    Code function(Stmt.Function function) {
        CodeBuilder code = new CodeBuilder(compilation, function.name().name(), function.position(), Type.REFERENCE);
        VariableLowering variables = new VariableLowering(code, resolution, function);
        variables.declareParameters(function.parameters());
        new StatementLowering(this, code, variables).statements(function.body());
        return code.build();
    }
}
