package dev.quinteto.devanix;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.syntax.Phrasebook;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedLanguage;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Globals;
import dev.quinteto.devanix.advice.DevanixPhrasebook;
import dev.quinteto.devanix.check.BuiltIn;
import dev.quinteto.devanix.check.Checker;
import dev.quinteto.devanix.lower.Lowering;
import dev.quinteto.devanix.runtime.Types;
import dev.quinteto.devanix.syntax.DevanixLexer;
import dev.quinteto.devanix.syntax.DevanixParser;
import dev.quinteto.devanix.syntax.Stmt;
import dev.quinteto.devanix.syntax.TokenType;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** DeVaNix, as the core sees it.  */
final class DevanixLanguage extends TypedLanguage {
    static final DevanixLanguage INSTANCE = new DevanixLanguage();

    private DevanixLanguage() {}

    @Override
    public Code compile(Compilation compilation) {
        List<Stmt> statements = DevanixParser.parse(compilation.diagnostics());
        if (compilation.diagnostics().hasErrors()) {
            compilation.reviewSyntaxErrors(DevanixLexer::new);
        }
        compilation.diagnostics().stopOnErrors();
        return Lowering.lower(compilation, this, Checker.check(compilation, statements));
    }

    @Override
    public Phrasebook phrasebook() {
        return new DevanixPhrasebook();
    }

    @Override
    public @Nullable Message causeOfOffByOne(Source source, int position) {
        return DevanixPhrasebook.causeOfOffByOne(source.text(), position);
    }

    @Override
    public List<String> words() {
        return Stream.of(TokenType.RESERVED.keySet(), BuiltIn.NAMES, List.of(Types.HOST_NAME))
                .flatMap(Collection::stream)
                .sorted()
                .toList();
    }

    /** A function can run before the declaration of a top-level variable that it uses, which is zero until then. */
    @Override
    protected Object undeclared(Run run, Cell cell) {
        if (cell.global().declaration() instanceof StaticType type && !cell.isInstalled()) {
            Object zero = type.zero(run);
            Globals.write(run, cell, zero);
            return zero;
        }
        return super.undeclared(run, cell);
    }

    @Override
    public @Nullable InputStream openTranslations(String fileName) {
        return DevanixLanguage.class.getResourceAsStream(fileName);
    }
}
