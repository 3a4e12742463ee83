package dev.quinteto.core.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a front end finds out about the names in one source. Only an editor's analysis has a sink, so each
 * report costs an ordinary compilation only a null test.
 *
 * <p>A symbol is known by a <em>key</em>: any object that is equal in all the symbol's declarations and uses, such as
 * the resolver's own variable. Reports can come in any order. A use whose key nothing declares is <em>free</em>: its
 * name is a built-in, is the host's, or is unknown.
 */
public final class SymbolSink {
    /** The end of a scope that lasts to the end of the source. */
    public static final int END_OF_SOURCE = Integer.MAX_VALUE;

    /** A mention of a symbol. Its position is that of the name, or of the dot before a member's name. */
    public record Use(Object key, String name, int position) {}

    /** The positions, both included, between which a token can name a symbol without a dot. */
    public record Visibility(Object key, int from, int to) {}

    /**
     * A module that the token at a position names.
     *
     * @param file relative to the granted folder; null for a module that is built in
     * @param member what the token names in the module; null if the token names the module itself
     */
    public record Import(
            int position,
            String module,
            @Nullable String file,
            @Nullable String member) {}

    /** The key of a field. Its owner is a record type, or the position of a literal. */
    public record Member(Object owner, String name) {}

    /** Ends an analysis once all is reported, since a tree with errors must not be lowered. */
    public static final class Finished extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Finished() {
            super(null, null, false, false);
        }
    }

    /** In text order. */
    public final List<Lexeme> tokens = new ArrayList<>();

    public final List<Declaration> declarations = new ArrayList<>();
    public final List<Use> uses = new ArrayList<>();
    public final List<Visibility> visibilities = new ArrayList<>();
    public final List<Import> imports = new ArrayList<>();
    public final Map<Object, RenameObstacle> obstacles = new HashMap<>();

    /** The names of the named arguments in calls whose function is known only at run time. */
    public final Set<String> namedArguments = new HashSet<>();

    /**
     * The key of the variable whose value a script gets by importing this source; null if the script gets the source's
     * top-level names.
     */
    public @Nullable Object moduleValue;

    /** Whether the source imports a module whose name is only known at run time. */
    public boolean hasComputedImport;

    /** The operator that can stand for the dot in a call, to pass the receiver as the first argument; empty if none. */
    public String receiverOperator = "";

    /** Reports a declaration, and gives it for the caller to fill in. A symbol can have several. */
    public Declaration declare(Object key, Declaration.Kind kind, String name, int position) {
        Declaration declaration = new Declaration(key, kind, name, position);
        declarations.add(declaration);
        return declaration;
    }

    public void use(Object key, String name, int position) {
        uses.add(new Use(key, name, position));
    }

    /** Reports a name that the source does not declare. */
    public void useFree(String name, int position) {
        use(new Object(), name, position);
    }

    public void makeVisible(Object key, int from, int to) {
        visibilities.add(new Visibility(key, from, to));
    }

    public void forbidRenaming(Object key, RenameObstacle obstacle) {
        obstacles.putIfAbsent(key, obstacle);
    }

    /** The last thing that a resolver or checker does; the caller throws what this returns. */
    public Finished finish() {
        return new Finished();
    }
}
