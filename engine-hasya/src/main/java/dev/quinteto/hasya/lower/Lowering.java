package dev.quinteto.hasya.lower;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.hasya.check.Resolution;
import dev.quinteto.hasya.check.Scope;
import dev.quinteto.hasya.runtime.BuiltIn;
import dev.quinteto.hasya.runtime.Parameters;
import dev.quinteto.hasya.syntax.Expr;
import dev.quinteto.hasya.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a checked source into IR, one {@link Body} for the top level and one for each function.
 *
 * <p>Every Hasya value is in a reference register; the compiler finds out which of them it can hold unboxed.
 */
public final class Lowering {
    final Compilation compilation;
    final Language language;
    private final Resolution resolution;
    private @Nullable Callbacks callbacks;

    private Lowering(Compilation compilation, Language language, Resolution resolution) {
        this.compilation = compilation;
        this.language = language;
        this.resolution = resolution;
    }

    public static Code lower(Compilation compilation, Language language, List<Stmt> program, Resolution resolution) {
        return new Lowering(compilation, language, resolution).topLevel(program);
    }

    private Code topLevel(List<Stmt> program) {
        Body body = new Body(this, new CodeBuilder(compilation, Code.MAIN, 0, Type.REFERENCE));
        if (resolution.topLevel().jumps()) {
            body.allowJumps(program, Source.NO_POSITION);
        }
        new StatementLowering(body).topLevel(program);
        return body.build();
    }

    /** Makes a function's closure in the body around it. It captures its default values, and then the boxes it reads. */
    Register function(Stmt.Def function, Body outer) {
        List<Register> captures = new ArrayList<>();
        List<String> names = new ArrayList<>();
        Map<String, Integer> defaults = new HashMap<>();
        for (Stmt.Parameter parameter : function.parameters()) {
            names.add(parameter.name());
            Expr defaultValue = parameter.defaultValue();
            if (defaultValue != null) {
                defaults.put(parameter.name(), captures.size());
                captures.add(outer.expressions.value(defaultValue));
            }
        }
        CodeBuilder code = new CodeBuilder(compilation, function.name(), function.position(), Type.REFERENCE);
        code.details(new Parameters(names, defaults));
        Body body = new Body(this, code);
        Scope scope = resolution.of(function);
        for (String name : names) {
            body.variables.declareParameter(name);
        }
        if (scope.jumps()) {
            // A one-line block is part of the 'def' line, which belongs to the body round it.
            Stmt.Block block = function.block();
            body.allowJumps(block.inline() ? List.of() : block.statements(), function.position());
        }
        body.variables.declareLocals(scope);
        for (String name : scope.captured()) {
            body.variables.declareCaptured(name, captures.size());
            captures.add(outer.variables.box(name));
        }
        new StatementLowering(body).block(function.block());
        return outer.at(function.position()).closure(body.build(), captures);
    }

    /** The code of a built-in that calls a function back. */
    Code callback(BuiltIn builtIn) {
        if (callbacks == null) {
            callbacks = new Callbacks(compilation);
        }
        return callbacks.codeOf(builtIn);
    }
}
