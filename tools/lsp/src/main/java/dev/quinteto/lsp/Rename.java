package dev.quinteto.lsp;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.symbols.Declaration;
import dev.quinteto.core.symbols.Lexeme;
import dev.quinteto.core.symbols.RenameObstacle;
import dev.quinteto.core.symbols.SymbolSink;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Renames a symbol within its file, or refuses with a reason. Whatever the front end cannot vouch for is refused first.
 * The new text is then analysed, and must bind every name just as the old text does.
 */
final class Rename {
    private static final int FREE = -1;
    private static final int NO_NAME = -2;

    private final Workspace workspace;
    private final ScriptFile file;
    private final SymbolIndex index;
    private final Lexeme word;
    private final Declaration symbol;
    private final List<Integer> occurrences = new ArrayList<>();

    /** @throws ResponseErrorException if the name under the cursor cannot be renamed, to whatever name */
    Rename(Workspace workspace, ScriptFile file, int cursor) {
        this.workspace = workspace;
        this.file = file;
        this.index = file.index();
        int token = index.tokens.underCursor(cursor);
        this.word = index.tokens.get(token);
        this.symbol = requireOwnSymbol(token);
        for (int candidate : index.tokens.spelled(symbol.name)) {
            if (index.symbolAt(candidate) == symbol) {
                occurrences.add(candidate);
            }
        }
        RenameObstacle obstacle = index.report.obstacles.get(symbol.key);
        if (obstacle != null) {
            throw refusal(reason(obstacle, symbol.name));
        }
        requireNoNamesakeOutside();
        requireUnsharedName(symbol.name);
    }

    private Declaration requireOwnSymbol(int token) {
        String quoted = Messages.quote(word.text());
        if (!word.isWord()) {
            throw refusal(Message.of("there is no name here to rename"));
        }
        if (!index.isSound) {
            throw refusal(Message.of(
                    "cannot rename {0} while the script has errors, which may hide some of its uses", quoted));
        }
        Declaration own = index.symbolAt(token);
        if (own != null) {
            return own;
        }
        if (index.importAt(token) != null) {
            throw refusal(reason(RenameObstacle.IMPORTED, word.text()));
        }
        throw refusal(
                index.isMember(token) && file.dialect.isDynamic()
                        ? reason(RenameObstacle.DYNAMIC, word.text())
                        : Message.of("cannot rename {0}: this script does not declare it", quoted));
    }

    /** Until a script of a dynamic language has stored a name, that name can still mean the host's or a built-in. */
    private void requireNoNamesakeOutside() {
        Dialect dialect = file.dialect;
        if (dialect.hostNames.names().containsKey(symbol.name)
                && (symbol.isTopLevel || (dialect.isDynamic() && symbol.kind == Declaration.Kind.VARIABLE))) {
            throw refusal(Message.of("cannot rename {0}: the host has that name too", Messages.quote(symbol.name)));
        }
        if (dialect.isDynamic()
                && dialect.builtIns.names().containsKey(symbol.name)
                && (symbol.isTopLevel || occurrences.stream().anyMatch(index.tokens::isCalled))) {
            throw refusal(Message.of(
                    "cannot rename {0}: it can also mean the built-in of that name", Messages.quote(symbol.name)));
        }
    }

    /** Refuses a name, old or new, by which the run could connect the symbol with anything that the index cannot. */
    private void requireUnsharedName(String name) {
        if (!file.dialect.isDynamic()) {
            return;
        }
        if (symbol.isTopLevel
                && (index.report.hasComputedImport
                        || Arrays.stream(index.tokens.spelled(name)).anyMatch(index::isFree))) {
            throw refusal(reason(RenameObstacle.DYNAMIC, symbol.name));
        }
        boolean isParameter = symbol.kind == Declaration.Kind.PARAMETER;
        if (isParameter && index.report.namedArguments.contains(name)) {
            throw refusal(reason(RenameObstacle.NAMED_ARGUMENT, symbol.name));
        }
        if (!symbol.isTopLevel && !isParameter) {
            return;
        }
        List<ScriptFile> related = new ArrayList<>(workspace.importsOf(file));
        related.addAll(workspace.importersOf(file, name));
        for (ScriptFile other : related) {
            if (isParameter ? other.index().report.namedArguments.contains(name) : mayShare(other.index(), name)) {
                throw refusal(Message.of(
                        "cannot rename {0}: {1} uses {2} too, and an import connects the two files",
                        Messages.quote(symbol.name),
                        other.path == null ? other.uri : other.path.getFileName(),
                        Messages.quote(name)));
            }
        }
    }

    /** Tells whether another script mentions a name other than as a variable of one of its functions. */
    private static boolean mayShare(SymbolIndex other, String name) {
        for (int token : other.tokens.spelled(name)) {
            Declaration own = other.symbolAt(token);
            boolean isMember =
                    own == null ? other.isMember(token) && !other.isFree(token) : own.key instanceof SymbolSink.Member;
            // Where a module is the value of one variable, a member is never a top-level name.
            boolean isHarmless = isMember
                    ? other.report.moduleValue != null
                    : own != null && !own.isTopLevel && !other.report.obstacles.containsKey(own.key);
            if (!isHarmless) {
                return true;
            }
        }
        return false;
    }

    /** The name under the cursor. */
    Range range() {
        return file.lines().range(word);
    }

    /** @throws ResponseErrorException if the script could mean something else with the new name */
    List<TextEdit> to(String newName) {
        String composed = Normalizer.normalize(newName, Normalizer.Form.NFC);
        if (composed.equals(symbol.name)) {
            return List.of();
        }
        Tokens alone = file.withText(newName).tokens();
        if (!alone.get(0).isWord() || alone.get(0).end() - alone.get(0).start() != newName.length()) {
            throw refusal(Message.of("{0} is not a valid name", Messages.quote(newName)));
        }
        if (file.dialect.knows(composed)) {
            throw refusal(
                    Message.of("{0} already has a meaning in the language or in the host", Messages.quote(newName)));
        }
        if (!bindsAlike(file.withText(textWith(newName)).index())) {
            throw refusal(Message.of(
                    "cannot rename {0} to {1}: that would clash with another use of the name, and change what the script means",
                    Messages.quote(symbol.name), Messages.quote(newName)));
        }
        requireUnsharedName(composed);
        return occurrences.stream()
                .map(token -> new TextEdit(file.lines().range(index.tokens.get(token)), newName))
                .toList();
    }

    private String textWith(String newName) {
        String text = file.source.text();
        StringBuilder renamed = new StringBuilder();
        int copied = 0;
        for (int token : occurrences) {
            renamed.append(text, copied, index.tokens.get(token).start()).append(newName);
            copied = index.tokens.get(token).end();
        }
        return renamed.append(text, copied, text.length()).toString();
    }

    private boolean bindsAlike(SymbolIndex renamed) {
        if (!renamed.isSound || renamed.tokens.count() != index.tokens.count()) {
            return false;
        }
        Declaration successor = renamed.symbolAt(occurrences.get(0));
        return successor != null
                && !renamed.report.obstacles.containsKey(successor.key)
                && IntStream.range(0, index.tokens.count())
                        .allMatch(token -> binding(index, token) == binding(renamed, token));
    }

    /** What a token is bound to, in a form that a rename does not move: the index of the declaration's token. */
    private static int binding(SymbolIndex index, int token) {
        Declaration declaration = index.symbolAt(token);
        return declaration != null ? index.tokens.at(declaration.position) : index.isFree(token) ? FREE : NO_NAME;
    }

    private static Message reason(RenameObstacle obstacle, String name) {
        return Message.of(
                switch (obstacle) {
                    case DYNAMIC -> "cannot rename {0}: what that name means is only decided while the script runs";
                    case NAMED_ARGUMENT ->
                        "cannot rename {0}: an argument is passed by name to a function that is only known while the script runs";
                    case IMPORTED -> "cannot rename {0}: an import looks for that name outside this script";
                    case SPECIAL -> "cannot rename {0}: the language gives that name a meaning of its own here";
                    case OBSERVABLE -> "cannot rename {0}: the name itself can show in the output, or reach the host";
                },
                Messages.quote(name));
    }

    private ResponseErrorException refusal(Message reason) {
        return new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, file.dialect.translator.render(reason), null));
    }
}
