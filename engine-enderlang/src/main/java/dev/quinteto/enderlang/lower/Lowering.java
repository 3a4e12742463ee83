package dev.quinteto.enderlang.lower;

import static dev.quinteto.enderlang.runtime.Types.NOTHING;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Signature;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.typed.FunctionType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.enderlang.check.CheckedSource;
import dev.quinteto.enderlang.check.Routine;
import dev.quinteto.enderlang.check.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a checked script into IR: a function for each routine, and a top level that declares them and then runs. */
public final class Lowering {
    final Language language;

    private final Compilation compilation;
    private final CheckedSource source;
    private final Map<Routine, FunctionType> functionTypes = new HashMap<>();

    private Lowering(Compilation compilation, Language language, CheckedSource source) {
        this.compilation = compilation;
        this.language = language;
        this.source = source;
    }

    public static Code lower(Compilation compilation, Language language, CheckedSource source) {
        return new Lowering(compilation, language, source).topLevel();
    }

    private Code topLevel() {
        CodeBuilder code = new CodeBuilder(compilation, Code.MAIN, 0, Type.REFERENCE);
        for (Routine routine : source.routines()) {
            Code function = function(routine);
            code.beginStatement(Source.NO_POSITION);
            code.at(routine.position());
            code.perform(
                    GlobalsOps.DECLARE,
                    code.cell(global(routine.position(), routine)),
                    code.closure(function, List.of()));
            code.endStatement();
        }
        new StatementLowering(new VariableLowering(this, code, null)).emit(source.main());
        code.signature(new Signature(List.of(), resolved(0, source.result())));
        return code.build();
    }

    private Code function(Routine routine) {
        FunctionType functionType = functionType(routine.position(), routine);
        CodeBuilder code =
                new CodeBuilder(compilation, routine.name, routine.position(), functionType.result().register);
        code.signature(functionType.signature());
        VariableLowering variables = new VariableLowering(this, code, routine);
        variables.receiveParameters(routine.position(), routine.parameters());
        new StatementLowering(variables).emit(routine.body());
        if (functionType.result() != NOTHING) {
            code.at(routine.end())
                    .fail(Message.of("the function {0} ended without 'totem_undying'", Messages.quote(routine.name)));
        }
        return code.build();
    }

    Global global(int position, Routine routine) {
        return new Global(Global.Space.FUNCTION, routine.name, functionType(position, routine));
    }

    private FunctionType functionType(int position, Routine routine) {
        FunctionType functionType = functionTypes.get(routine);
        if (functionType == null) {
            List<FunctionType.Parameter> parameters = new ArrayList<>();
            for (Variable parameter : routine.parameters()) {
                boolean isHook = parameter.kind == Variable.Kind.HOOK;
                parameters.add(new FunctionType.Parameter(resolved(position, parameter.type()), isHook, false));
            }
            functionType = new FunctionType(resolved(position, routine.result()), parameters);
            functionTypes.put(routine, functionType);
        }
        return functionType;
    }

    StaticType resolved(int position, StaticType type) {
        return source.inference().resolved(position, type);
    }
}
