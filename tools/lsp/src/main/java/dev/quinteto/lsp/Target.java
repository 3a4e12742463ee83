package dev.quinteto.lsp;

import dev.quinteto.core.symbols.Declaration;
import java.util.List;

/** What a name refers to. */
sealed interface Target {
    /** A symbol of a script, by its first declaration. */
    record Declared(ScriptFile file, Declaration declaration) implements Target {}

    /** A name of the host's or a built-in, or a member of either. */
    record Described(Description description, List<Description.Entry> overloads) implements Target {}

    /** A script that another imports. */
    record Imported(ScriptFile file) implements Target {}

    default boolean isFunction() {
        return (this instanceof Declared symbol && symbol.declaration.kind == Declaration.Kind.FUNCTION)
                || (this instanceof Described name && name.overloads.get(0).parameters() != null);
    }
}
