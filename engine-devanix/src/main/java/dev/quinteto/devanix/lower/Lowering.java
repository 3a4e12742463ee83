package dev.quinteto.devanix.lower;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Register;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.typed.TypedCode;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.core.typed.TypedStatement;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.devanix.check.CheckedSource;
import dev.quinteto.devanix.check.Routine;
import dev.quinteto.devanix.check.Variable;
import dev.quinteto.devanix.runtime.ExitOps;
import dev.quinteto.devanix.runtime.InnerFunction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a checked source into IR: the top level, and each function in it. */
public final class Lowering {
    final Compilation compilation;
    final Language language;

    private final Map<Routine, InnerFunction> innerFunctions = new HashMap<>();

    private Lowering(Compilation compilation, Language language) {
        this.compilation = compilation;
        this.language = language;
    }

    public static Code lower(Compilation compilation, Language language, CheckedSource source) {
        return new Lowering(compilation, language).topLevel(source);
    }

    private Code topLevel(CheckedSource source) {
        Routine topLevel = source.topLevel();
        CodeBuilder code = new CodeBuilder(compilation, topLevel.name, topLevel.position, Type.REFERENCE);
        VariableLowering variables = new VariableLowering(code, topLevel);
        for (Global type : source.types()) {
            code.perform(GlobalsOps.DECLARE, code.cell(type), code.nil());
        }
        for (Routine function : topLevel.innerFunctions) {
            Code built = function(function);
            if (function.global != null) {
                Register closure = code.at(function.position).closure(built, List.of());
                code.perform(GlobalsOps.DECLARE, code.cell(function.global), closure);
            }
        }
        for (Variable global : source.usedEarly()) {
            // An earlier eval may have left a value in a variable of the same name and type.
            variables.locate(global).write(TypedCode.zero(code, global.type, List.of()));
        }
        ExpressionLowering expressions = new ExpressionLowering(this, code, variables);
        StatementLowering statements = new StatementLowering(variables, expressions);
        List<TypedStatement> body = topLevel.body().statements();
        Routine main = source.main();
        if (main == null && !body.isEmpty() && body.get(body.size() - 1) instanceof TypedStatement.Evaluate last) {
            statements.emit(body.subList(0, body.size() - 1));
            code.beginStatement(last.position());
            Register result = expressions.value(last.value());
            code.returnValue(
                    TypedCode.toHost(code.at(last.position()), last.value().type(), result));
            code.endStatement();
        } else {
            statements.emit(body);
        }
        if (main != null) {
            Register result = expressions.value(
                    new TypedExpression.Call(main.position, main.functionType.result(), main, List.of()));
            if (result.type == Type.LONG) {
                code.perform(ExitOps.SET_CODE, result);
            }
            code.returnValue(result);
        }
        return code.build();
    }

    private Code function(Routine function) {
        for (Routine inner : function.innerFunctions) {
            function(inner);
        }
        CodeBuilder code =
                new CodeBuilder(compilation, function.name, function.position, function.functionType.result().register);
        if (function.global != null) {
            code.signature(function.functionType.signature());
        }
        VariableLowering variables = new VariableLowering(code, function);
        new StatementLowering(variables, new ExpressionLowering(this, code, variables)).emit(function.body());
        Code built = code.build();
        if (function.global == null) {
            innerFunction(function).define(built);
        }
        return built;
    }

    InnerFunction innerFunction(Routine function) {
        return innerFunctions.computeIfAbsent(function, key -> new InnerFunction());
    }
}
