package dev.quinteto.enderlang.lower;

import static dev.quinteto.enderlang.runtime.Types.NOTHING;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Signature;
import dev.quinteto.core.ir.Type;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.typed.Header;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.scope.GlobalsOps;
import dev.quinteto.enderlang.check.Action;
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
    private final Map<Routine, Header> headers = new HashMap<>();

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
        StatementLowering statements = new StatementLowering(new VariableLowering(this, code, null));
        for (Action action : source.main()) {
            action.accept(statements);
        }
        code.signature(new Signature(List.of(), fixed(0, source.result())));
        return code.build();
    }

    private Code function(Routine routine) {
        Header header = header(routine.position(), routine);
        CodeBuilder code = new CodeBuilder(compilation, routine.name, routine.position(), header.result().register);
        code.signature(header.signature());
        VariableLowering variables = new VariableLowering(this, code, routine);
        variables.receiveParameters(routine.parameters());
        routine.body().accept(new StatementLowering(variables));
        if (header.result() != NOTHING) {
            code.at(routine.end())
                    .fail("the function " + Messages.quote(routine.name) + " ended without 'totem_undying'");
        }
        return code.build();
    }

    Global global(int position, Routine routine) {
        return new Global(Global.Space.FUNCTION, routine.name, header(position, routine));
    }

    private Header header(int position, Routine routine) {
        Header header = headers.get(routine);
        if (header == null) {
            List<Header.Parameter> parameters = new ArrayList<>();
            for (Variable parameter : routine.parameters()) {
                boolean isHook = parameter.kind == Variable.Kind.HOOK;
                parameters.add(new Header.Parameter(fixed(position, parameter.type()), isHook, false));
            }
            header = new Header(fixed(position, routine.result()), parameters);
            headers.put(routine, header);
        }
        return header;
    }

    StaticType fixed(int position, StaticType type) {
        return source.inference().fixed(position, type);
    }
}
