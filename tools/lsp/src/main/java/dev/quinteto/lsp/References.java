package dev.quinteto.lsp;

import dev.quinteto.core.symbols.Declaration;
import dev.quinteto.core.symbols.SymbolSink;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/** Finds where the name under the cursor is declared, and where it is used. */
final class References {
    private References() {}

    static List<Location> definition(Workspace workspace, ScriptFile file, int cursor) {
        Target target = new Navigator(workspace, file).origin(file.tokens().underCursor(cursor));
        if (target instanceof Target.Declared symbol) {
            return List.of(symbol.file().location(symbol.file().index().nameOf(symbol.declaration())));
        }
        return target instanceof Target.Imported module
                ? List.of(new Location(module.file().uri, module.file().lines().range(0, 0)))
                : List.of();
    }

    /** Searches this script, the one that declares the name, and those that import the latter. */
    static List<Location> all(Workspace workspace, ScriptFile file, int cursor, boolean withDeclaration) {
        int token = file.tokens().underCursor(cursor);
        Target target = new Navigator(workspace, file).origin(token);
        if (target == null) {
            return List.of();
        }
        Set<String> spellings =
                new LinkedHashSet<>(List.of(file.tokens().get(token).text()));
        List<ScriptFile> searched = new ArrayList<>(List.of(file));
        if (target instanceof Target.Declared symbol && file.dialect.isDynamic()) {
            Declaration declaration = symbol.declaration();
            spellings.add(declaration.name);
            searched.add(symbol.file());
            if (declaration.isTopLevel || declaration.key instanceof SymbolSink.Member) {
                searched.addAll(workspace.importersOf(symbol.file(), declaration.name));
            }
        }
        Set<Location> locations = new LinkedHashSet<>();
        for (ScriptFile script : searched) {
            Navigator navigator = new Navigator(workspace, script);
            for (String spelling : spellings) {
                for (int candidate : script.tokens().spelled(spelling)) {
                    if (isSame(target, navigator.origin(candidate))) {
                        locations.add(script.location(script.tokens().get(candidate)));
                    }
                }
            }
        }
        if (!withDeclaration && target instanceof Target.Declared) {
            definition(workspace, file, cursor).forEach(locations::remove);
        }
        return List.copyOf(locations);
    }

    private static boolean isSame(Target target, @Nullable Target other) {
        if (target instanceof Target.Declared one && other instanceof Target.Declared two) {
            return one.file().isSameDocument(two.file()) && one.declaration().position == two.declaration().position;
        }
        if (target instanceof Target.Imported one && other instanceof Target.Imported two) {
            return one.file().isSameDocument(two.file());
        }
        return target.equals(other);
    }
}
