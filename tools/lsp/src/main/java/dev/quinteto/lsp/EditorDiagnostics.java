package dev.quinteto.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** Gives a script's {@link Problems} the ranges that an editor underlines. */
final class EditorDiagnostics {
    private static final String SOURCE = "quinteto";

    private EditorDiagnostics() {}

    static List<Diagnostic> of(Workspace workspace, ScriptFile file) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        DescriptionException unusable = file.dialect.host.failure;
        if (unusable != null) {
            diagnostics.add(
                    error(file, file.tokens().get(0).start(), file.dialect.translator.render(unusable.reason())));
        }
        Problems.of(workspace, file)
                .forEach(problem -> diagnostics.add(error(file, file.lines().offset(problem), problem.message())));
        return diagnostics;
    }

    private static Diagnostic error(ScriptFile file, int start, String message) {
        return new Diagnostic(file.lines().range(start, end(file, start)), message, DiagnosticSeverity.Error, SOURCE);
    }

    /** The end of the token that is blamed, but not past the end of its line; else of the one character there. */
    private static int end(ScriptFile file, int start) {
        String text = file.source.text();
        int lineEnd = text.indexOf('\n', start);
        lineEnd = lineEnd < 0 ? text.length() : lineEnd;
        Tokens tokens = file.tokens();
        int token = tokens.at(start);
        if (token == Tokens.NONE) {
            return start < lineEnd ? text.offsetByCodePoints(start, 1) : start;
        }
        boolean isDotOfMember =
                tokens.get(token).is(".") && tokens.get(token + 1).isWord();
        return Math.min(lineEnd, tokens.get(isDotOfMember ? token + 1 : token).end());
    }
}
