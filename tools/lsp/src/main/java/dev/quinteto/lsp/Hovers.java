package dev.quinteto.lsp;

import java.util.StringJoiner;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/** Shows the signature or type of the name under the cursor, and its line of help. */
final class Hovers {
    private Hovers() {}

    static @Nullable Hover at(Workspace workspace, ScriptFile file, int cursor, boolean asMarkdown) {
        int token = file.tokens().underCursor(cursor);
        Navigator navigator = new Navigator(workspace, file);
        Target target = navigator.target(token);
        if (target == null) {
            return null;
        }
        StringJoiner text = new StringJoiner("\n\n");
        for (Signature signature : Signature.of(navigator.functionBehind(target))) {
            // An indented block is code whatever it holds, whereas a fence could be closed by a host's text.
            text.add(asMarkdown ? "    " + signature.label() : signature.label());
            if (!signature.help().isEmpty()) {
                text.add(asMarkdown ? escapeMarkdown(signature.help()) : signature.help());
            }
        }
        MarkupContent contents =
                new MarkupContent(asMarkdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text.toString());
        return new Hover(contents, file.lines().range(file.tokens().get(token)));
    }

    private static String escapeMarkdown(String text) {
        return text.strip().replaceAll("[\\\\`*_\\[\\]<>#&~|]|^[-+]", "\\\\$0");
    }
}
