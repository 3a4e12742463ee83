package dev.quinteto.lsp;

import dev.quinteto.core.symbols.Declaration;
import dev.quinteto.core.symbols.Lexeme;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** Lists what a script declares: each function with its variables, and each type with its fields. */
final class Outline {
    private record Parent(DocumentSymbol symbol, int end) {}

    private Outline() {}

    static List<DocumentSymbol> of(ScriptFile file) {
        SymbolIndex index = file.index();
        List<DocumentSymbol> top = new ArrayList<>();
        Deque<Parent> parents = new ArrayDeque<>();
        for (Declaration declaration : index.declarations) {
            SymbolKind kind = kindOf(declaration);
            Lexeme name = index.nameOf(declaration);
            boolean isReassignment = kind == SymbolKind.Variable && index.declarationOf(declaration.key) != declaration;
            if (kind == null || isReassignment || !name.text().equals(declaration.name)) {
                continue;
            }
            while (!parents.isEmpty() && parents.element().end <= name.start()) {
                parents.pop();
            }
            int end = Math.max(
                    name.end(),
                    index.tokens.get(index.tokens.lastFrom(declaration.end)).end());
            DocumentSymbol symbol = new DocumentSymbol(
                    declaration.name,
                    kind,
                    file.lines().range(name.start(), end),
                    file.lines().range(name));
            symbol.setDetail(Signature.of(new Target.Declared(file, declaration))
                    .get(0)
                    .label()
                    .substring(declaration.name.length())
                    .replaceFirst("^: ", ""));
            symbol.setChildren(new ArrayList<>());
            (parents.isEmpty() ? top : parents.element().symbol.getChildren()).add(symbol);
            parents.push(new Parent(symbol, end));
        }
        return top;
    }

    /** The same symbols for an editor that takes no tree. */
    @SuppressWarnings("deprecation") // The protocol prefers the tree, but requires this form for such an editor.
    static List<SymbolInformation> flattened(String uri, List<DocumentSymbol> symbols, @Nullable String container) {
        List<SymbolInformation> flat = new ArrayList<>();
        for (DocumentSymbol symbol : symbols) {
            flat.add(new SymbolInformation(
                    symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), container));
            flat.addAll(flattened(uri, symbol.getChildren(), symbol.getName()));
        }
        return flat;
    }

    private static @Nullable SymbolKind kindOf(Declaration declaration) {
        return switch (declaration.kind) {
            case VARIABLE -> SymbolKind.Variable;
            case CONSTANT -> SymbolKind.Constant;
            case FUNCTION -> SymbolKind.Function;
            case TYPE -> SymbolKind.Struct;
            case FIELD -> SymbolKind.Field;
            case MODULE -> SymbolKind.Module;
            case PARAMETER, LABEL -> null;
        };
    }
}
