package dev.quinteto.lsp;

import static java.util.Objects.requireNonNull;

import dev.quinteto.Diagnostic;
import dev.quinteto.core.engine.Script;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.symbols.Lexeme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the errors of a script: those that {@code eval} would refuse it for, and, if its host is described, the names
 * and members that would only fail once the run reached them.
 */
final class Problems {
    private static final int MAX_PROBLEMS = 1_000;

    private final Workspace workspace;
    private final ScriptFile file;
    private final Dialect dialect;
    private final List<Diagnostic> found = new ArrayList<>();

    /** The search for importers reads files, and a script can use one unknown name many times. */
    private final Map<String, Boolean> isKnownElsewhere = new HashMap<>();

    private Problems(Workspace workspace, ScriptFile file) {
        this.workspace = workspace;
        this.file = file;
        this.dialect = file.dialect;
    }

    /** In text order. */
    static List<Diagnostic> of(Workspace workspace, ScriptFile file) {
        Problems problems = new Problems(workspace, file);
        problems.found.addAll(new Script(file.dialect.runner, file.source).check());
        // A faulty statement is left out of the tree, and the names that it declares would seem unknown.
        if (file.dialect.host.description != null && file.index().isSound) {
            problems.checkFreeNames();
        }
        problems.found.sort(Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column));
        return problems.found;
    }

    private void checkFreeNames() {
        SymbolIndex index = file.index();
        Set<String> topLevel = index.topLevel().keySet();
        for (int token = 0; token < index.tokens.count() && found.size() < MAX_PROBLEMS; token++) {
            String name = index.tokens.get(token).text();
            if (!index.isFree(token) || topLevel.contains(name)) {
                continue;
            }
            if (dialect.hostNames.names().containsKey(name)) {
                checkMembers(token);
            } else if (dialect.isDynamic()
                    && !dialect.knows(name)
                    && !isKnownElsewhere.computeIfAbsent(name, this::isDeclaredByImporter)) {
                reportUnknownName(token);
            }
        }
    }

    /** A module sees the top-level names of the script that the host has evaluated. */
    private boolean isDeclaredByImporter(String name) {
        return workspace.importersOf(file, name).stream()
                .anyMatch(importer -> importer.index().topLevel().containsKey(name));
    }

    private void reportUnknownName(int token) {
        Lexeme name = file.tokens().get(token);
        List<String> known = new ArrayList<>(dialect.hostNames.names().keySet());
        known.addAll(dialect.builtIns.names().keySet());
        file.index().visibleAt(name.start()).forEach(declaration -> known.add(declaration.name));
        Message unknown = Message.of(
                file.tokens().isCalled(token) ? "unknown function {0}" : "unknown name {0}",
                Messages.quote(name.text()));
        report(name, Spelling.suggest(unknown, name.text(), known));
    }

    /** Follows the path that starts with a name of the host's, for as long as each type is known to have no other members. */
    private void checkMembers(int first) {
        Tokens tokens = file.tokens();
        Description host = dialect.hostNames;
        List<Description.Entry> entries = host.names().get(tokens.get(first).text());
        for (int token = first; entries != null; ) {
            String typeName = entries.get(0).type();
            boolean isCalled = tokens.isCalled(token);
            boolean hasOneType = entries.stream()
                    .allMatch(entry ->
                            Objects.equals(entry.type(), typeName) && (entry.parameters() != null) == isCalled);
            Description.Type type = hasOneType ? host.type(typeName) : null;
            token = (isCalled ? tokens.partner(token + 1) : token) + 2;
            if (type == null
                    || token <= first
                    || !tokens.get(token).isWord()
                    || !file.index().isMember(token)) {
                return;
            }
            Lexeme member = tokens.get(token);
            entries = type.members().get(member.text());
            if (entries == null && type.isClosed() && !isUndescribedMember(type, member.text())) {
                Message unknown = Message.of(
                        "the host's type {0} has no member {1}",
                        requireNonNull(typeName), Messages.quote(member.text()));
                report(
                        member,
                        Spelling.suggest(unknown, member.text(), type.members().keySet()));
            }
        }
    }

    /** A language can give all values methods of its own, and a getter also answers to a name with a capital. */
    private boolean isUndescribedMember(Description.Type type, String name) {
        Description.Type any = dialect.builtIns.type(BuiltIns.ANY);
        return (any != null && any.members().containsKey(name))
                || type.members().containsKey(Character.toLowerCase(name.charAt(0)) + name.substring(1));
    }

    private void report(Lexeme token, Message message) {
        found.add(file.source.diagnostic(token.start(), dialect.translator.render(message)));
    }
}
