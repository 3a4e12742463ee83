package dev.quinteto.devanix.check;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.typed.FunctionType;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.devanix.runtime.Types;
import dev.quinteto.devanix.syntax.Stmt;
import java.util.List;

/** Resolves names and checks types, in one pass through the text, and gives a tree in which every conversion is explicit. */
public final class Checker {
    private Checker() {}

    /** Reports all errors, in text order, and ends the compilation if there are any. */
    public static CheckedSource check(Compilation compilation, List<Stmt> source) {
        Scopes scopes = new Scopes(compilation);
        StatementChecker statements = new StatementChecker(compilation, scopes);
        Routine topLevel = new Routine(Code.MAIN, 0, new FunctionType(Types.HOST, List.of()), null, 0);
        scopes.enter(topLevel);
        topLevel.define(statements.contents(0, source));
        Routine main = scopes.functions.find("main");
        if (main != null && !isEntryPoint(main.functionType)) {
            compilation.diagnostics().error(main.position, "expected 'int main()' or 'void main()'");
        }
        scopes.symbols.finish();
        compilation.diagnostics().stopOnErrorsInTextOrder();
        return new CheckedSource(topLevel, statements.topLevelTypes, scopes.usedEarly(), main);
    }

    private static boolean isEntryPoint(FunctionType functionType) {
        return functionType.parameters().isEmpty()
                && (functionType.result() == Types.INT || functionType.result() == Types.VOID);
    }
}
