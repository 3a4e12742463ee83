package dev.quinteto.lsp;

import dev.quinteto.core.symbols.Declaration;
import dev.quinteto.core.symbols.Lexeme;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * Lists the names or members that can stand at the cursor. The text is analysed again with a made-up name there, which
 * mends the commonest unfinished lines, and shows whether the cursor is in code at all.
 */
final class Completions {
    private static final String PLACEHOLDER = "QuintetoCursor";
    private static final Set<String> METHODS_OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private final Navigator navigator;
    private final Range replaced;
    private final List<CompletionItem> items = new ArrayList<>();
    private final Set<String> offered = new HashSet<>();

    private Completions(Navigator navigator, Range replaced) {
        this.navigator = navigator;
        this.replaced = replaced;
    }

    /** @param onlyMembers whether the editor asks because a dot or a colon was typed, which can also be other things */
    static List<CompletionItem> at(Workspace workspace, ScriptFile file, int cursor, boolean onlyMembers) {
        String text = file.source.text();
        ScriptFile marked = file.withText(text.substring(0, cursor) + PLACEHOLDER + text.substring(cursor));
        Tokens tokens = marked.tokens();
        int token = tokens.at(cursor);
        Lexeme word = tokens.get(token);
        boolean continuesNumber = tokens.get(token - 1).kind() == Lexeme.Kind.NUMBER
                && tokens.get(token - 1).end() == word.start();
        if (!word.isWord() || continuesNumber) {
            return List.of();
        }
        Completions completions =
                new Completions(new Navigator(workspace, marked), file.lines().range(word.start(), cursor));
        if (marked.index().isMember(token)) {
            completions.navigator.membersBefore(token).forEach(completions::add);
            completions.items.forEach(member -> member.setSortText(rankOf(member) + member.getSortText()));
        } else if (!onlyMembers) {
            completions.addNames(marked, word.start());
        }
        return completions.items;
    }

    private void addNames(ScriptFile file, int position) {
        for (Declaration symbol : file.index().visibleAt(position)) {
            add(symbol.name, new Target.Declared(file, symbol));
        }
        for (Description described : List.of(file.dialect.hostNames, file.dialect.builtIns)) {
            described.names().forEach((name, overloads) -> add(name, new Target.Described(described, overloads)));
        }
        for (String keyword : file.dialect.keywords) {
            if (offered.add(keyword)) {
                item(keyword, CompletionItemKind.Keyword);
            }
        }
    }

    /** Adds a name, unless one of an inner scope hides it. Some languages let a function and a variable share a name. */
    private void add(String name, Target named) {
        Target target = navigator.functionBehind(named);
        if (name.contains(PLACEHOLDER) || !offered.add(target.isFunction() ? name + "()" : name)) {
            return;
        }
        Signature signature = Signature.of(target).get(0);
        CompletionItem item = item(name, kindOf(target));
        item.setDetail(signature.label());
        if (target instanceof Target.Described && !signature.help().isEmpty()) {
            item.setDocumentation(signature.help());
        }
    }

    private CompletionItem item(String name, CompletionItemKind kind) {
        CompletionItem item = new CompletionItem(name);
        item.setKind(kind);
        item.setTextEdit(Either.forLeft(new TextEdit(replaced, name)));
        // Editors sort by this text, so it keeps the order in which the items were found, nearest first.
        item.setSortText(Integer.toString(1_000_000 + items.size()));
        items.add(item);
        return item;
    }

    /** An editor shows a value's data first, then its methods, and last the methods that scripts seldom call. */
    private static int rankOf(CompletionItem member) {
        if (member.getKind() != CompletionItemKind.Function) {
            return 0;
        }
        return METHODS_OF_EVERY_OBJECT.contains(member.getLabel()) ? 2 : 1;
    }

    private static CompletionItemKind kindOf(Target target) {
        if (target instanceof Target.Declared symbol) {
            return switch (symbol.declaration().kind) {
                case VARIABLE, PARAMETER -> CompletionItemKind.Variable;
                case CONSTANT -> CompletionItemKind.Constant;
                case FUNCTION -> CompletionItemKind.Function;
                case TYPE -> CompletionItemKind.Struct;
                case FIELD -> CompletionItemKind.Field;
                case LABEL -> CompletionItemKind.Reference;
                case MODULE -> CompletionItemKind.Module;
            };
        }
        return target instanceof Target.Imported
                ? CompletionItemKind.Module
                : target.isFunction() ? CompletionItemKind.Function : CompletionItemKind.Variable;
    }
}
