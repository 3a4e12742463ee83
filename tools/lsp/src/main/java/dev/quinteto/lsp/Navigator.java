package dev.quinteto.lsp;

import dev.quinteto.core.symbols.Declaration;
import dev.quinteto.core.symbols.Lexeme;
import dev.quinteto.core.symbols.SymbolSink;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.ScalarType;
import dev.quinteto.core.typed.StaticType;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds what the tokens of one script refer to. Plain names come from the front end's report, or where an error has
 * left a name unreported, from the symbols that are visible there. A member is found by reading the path before it,
 * such as {@code a.b(c)[d].}, from the tokens, so that it also works in a line that does not parse.
 */
final class Navigator {
    /** How many members, variables and imports are followed in a row. This also ends a cycle such as {@code a = a.b}. */
    private static final int MAX_STEPS = 64;

    private final Workspace workspace;
    private final ScriptFile file;
    private final SymbolIndex index;
    private final Tokens tokens;
    private final Dialect dialect;
    private final int steps;

    Navigator(Workspace workspace, ScriptFile file) {
        this(workspace, file, 0);
    }

    private Navigator(Workspace workspace, ScriptFile file, int steps) {
        this.workspace = workspace;
        this.file = file;
        this.index = file.index();
        this.tokens = index.tokens;
        this.dialect = file.dialect;
        this.steps = steps;
    }

    private Navigator stepInto(ScriptFile other) {
        return new Navigator(workspace, other, steps + 1);
    }

    /** What a token refers to in the end: a name that an import binds leads on into the imported file. */
    @Nullable
    Target origin(int token) {
        Target target = target(token);
        return target == null ? null : origin(target);
    }

    Target origin(Target target) {
        if (steps < MAX_STEPS
                && target instanceof Target.Declared symbol
                && symbol.declaration().importedAt != Declaration.NOWHERE) {
            Navigator importer = stepInto(symbol.file());
            Target imported = importer.imported(importer.tokens.at(symbol.declaration().importedAt));
            return imported == null ? target : importer.origin(imported);
        }
        return target;
    }

    @Nullable
    Target target(int token) {
        Declaration symbol = index.symbolAt(token);
        if (symbol != null) {
            return new Target.Declared(file, symbol);
        }
        if (index.importAt(token) != null) {
            return imported(token);
        }
        Lexeme word = tokens.get(token);
        if (!word.isWord()) {
            return null;
        }
        if (index.isMember(token) && !index.isFree(token)) {
            return membersBefore(token).get(word.text());
        }
        Declaration visible = index.isSound || index.isReported(token) ? null : visibleNamed(token);
        return visible != null
                ? new Target.Declared(file, visible)
                : dialect.findFree(word.text(), tokens.isCalled(token));
    }

    /** Some languages keep functions apart from variables, so a call prefers a function. */
    private @Nullable Declaration visibleNamed(int token) {
        List<Declaration> namesakes = index.visibleAt(tokens.get(token).start()).stream()
                .filter(declaration -> declaration.name.equals(tokens.get(token).text()))
                .toList();
        return namesakes.stream()
                .filter(declaration -> (declaration.kind == Declaration.Kind.FUNCTION) == tokens.isCalled(token))
                .findFirst()
                .orElse(namesakes.isEmpty() ? null : namesakes.get(0));
    }

    private @Nullable Target imported(int token) {
        SymbolSink.Import imported = index.importAt(token);
        ScriptFile module = imported == null ? null : workspace.imported(file, imported);
        if (imported == null || module == null) {
            return null;
        }
        if (imported.member() == null) {
            return new Target.Imported(module);
        }
        Declaration member = module.index().topLevel().get(imported.member());
        return member == null ? null : new Target.Declared(module, member);
    }

    /** The members that a word after a dot could be. Where the value is unknown, they are guesses. */
    Map<String, Target> membersBefore(int token) {
        Shape shape = shapeEndingAt(token - 2);
        if (shape != null) {
            return shape.members();
        }
        if (!dialect.isDynamic() || tokens.get(token - 2).kind() == Lexeme.Kind.NUMBER) {
            return Map.of();
        }
        Map<String, Target> guesses = fields(member -> true);
        for (String type : List.of(BuiltIns.ANY, BuiltIns.LIST, BuiltIns.TEXT)) {
            addBuiltInMembers(guesses, type);
        }
        return guesses;
    }

    private void addBuiltInMembers(Map<String, Target> members, String type) {
        Shape builtIn = Shape.of(dialect.builtIns, type);
        if (builtIn != null) {
            builtIn.members().forEach(members::putIfAbsent);
        }
    }

    /** The shape of the expression whose last token is at an index. */
    private @Nullable Shape shapeEndingAt(int last) {
        if (steps >= MAX_STEPS) {
            return null;
        }
        Navigator next = stepInto(file);
        Lexeme token = tokens.get(last);
        if (token.isWord()) {
            return next.shapeOf(next.target(last), false);
        }
        if (token.kind() == Lexeme.Kind.STRING) {
            return Shape.of(dialect.builtIns, BuiltIns.TEXT);
        }
        int opener = tokens.isCloser(last) ? tokens.partner(last) : Tokens.NONE;
        return opener == Tokens.NONE ? null : next.shapeOfBrackets(opener, last);
    }

    private @Nullable Shape shapeOfBrackets(int opener, int closer) {
        if (tokens.get(opener).is("{")) {
            return fieldsOfLiteral(tokens.get(opener).start());
        }
        if (tokens.get(opener).is("[")) {
            if (!continuesPath(opener)) {
                return Shape.of(dialect.builtIns, BuiltIns.LIST);
            }
            Shape container = shapeEndingAt(opener - 1);
            return container == null ? null : container.element().get();
        }
        if (!continuesPath(opener)) {
            return endOfPath(opener + 1) == closer - 1 ? shapeEndingAt(closer - 1) : null;
        }
        SymbolSink.Import imported = index.importAt(opener + 1);
        if (imported != null) {
            return imported.file() == null
                    ? Shape.of(dialect.builtIns, imported.module())
                    : shapeOf(imported(opener + 1), false);
        }
        return shapeOf(target(opener - 1), true);
    }

    /** A member that a later store makes is declared as its own owner, and could be one of any literal. */
    private Shape fieldsOfLiteral(int position) {
        Map<String, Target> members = fields(field -> ownerOf(field).equals(position));
        fields(field -> ownerOf(field).equals(field.position)).forEach(members::putIfAbsent);
        return Shape.of(members);
    }

    private static Object ownerOf(Declaration field) {
        return ((SymbolSink.Member) field.key).owner();
    }

    private Map<String, Target> fields(Predicate<Declaration> isWanted) {
        Map<String, Target> fields = new TreeMap<>();
        for (Declaration declaration : index.declarations) {
            if (declaration.key instanceof SymbolSink.Member && isWanted.test(declaration)) {
                fields.putIfAbsent(declaration.name, new Target.Declared(file, declaration));
            }
        }
        return fields;
    }

    /** Tells whether an opening bracket is a call or an index, rather than the start of an operand. */
    private boolean continuesPath(int opener) {
        Lexeme before = tokens.get(opener - 1);
        boolean isName = before.isWord()
                && (!dialect.keywords.contains(before.text())
                        || index.isReported(opener - 1)
                        || index.isMember(opener - 1));
        return (isName || tokens.isCloser(opener - 1))
                && file.source.line(before.start())
                        == file.source.line(tokens.get(opener).start());
    }

    /** The last token of the path or literal that starts at an index. */
    private int endOfPath(int first) {
        int last = tokens.isOpener(first) ? Math.max(first, tokens.partner(first)) : first;
        while (true) {
            int next = last + 1;
            if (tokens.get(next + 1).isWord() && index.isMember(next + 1)) {
                last = next + 1;
            } else if ((tokens.get(next).is("(") || tokens.get(next).is("["))
                    && tokens.partner(next) > next
                    && continuesPath(next)) {
                last = tokens.partner(next);
            } else {
                return last;
            }
        }
    }

    /** The shape of a name's value, or of its result if it is called. */
    private @Nullable Shape shapeOf(@Nullable Target named, boolean isCalled) {
        Target target = named == null ? null : origin(named);
        if (target instanceof Target.Described name) {
            return isCalled
                            || !name.isFunction()
                            || name.overloads().stream()
                                    .anyMatch(entry -> List.of().equals(entry.parameters()))
                    ? described(name.description(), name.overloads().get(0).type())
                    : null;
        }
        if (target instanceof Target.Imported module) {
            return stepInto(module.file()).shapeAsModule();
        }
        return target instanceof Target.Declared symbol && isCalled == symbol.isFunction()
                ? stepInto(symbol.file()).shapeOfSymbol(symbol.declaration())
                : null;
    }

    /** A host's text or list also has the methods that the language gives its own. */
    private @Nullable Shape described(Description description, @Nullable String typeName) {
        Description.Type type = description.type(typeName);
        Shape own = Shape.of(description, typeName);
        if (type == null || own == null) {
            if (typeName == null || typeName.equals(BuiltIns.ANY)) {
                return null;
            }
            Map<String, Target> members = new TreeMap<>();
            addBuiltInMembers(members, typeName);
            addBuiltInMembers(members, BuiltIns.ANY);
            return Shape.of(members);
        }
        if (type.element() != null) {
            addBuiltInMembers(own.members(), BuiltIns.LIST);
        }
        return new Shape(own.members(), () -> described(description, type.element()));
    }

    private @Nullable Shape shapeAsModule() {
        if (index.report.moduleValue != null) {
            Declaration value = index.declarationOf(index.report.moduleValue);
            return value == null ? null : shapeOfSymbol(value);
        }
        Map<String, Target> members = new TreeMap<>();
        index.topLevel().forEach((name, declaration) -> members.put(name, new Target.Declared(file, declaration)));
        return Shape.of(members);
    }

    private @Nullable Shape shapeOfSymbol(Declaration symbol) {
        if (symbol.type instanceof StaticType type
                && !(type instanceof ScalarType scalar && scalar.kind == ScalarType.Kind.HOST)) {
            return shapeOfType(type);
        }
        Declaration store = firstWithValue(symbol);
        if (store == null) {
            return null;
        }
        Shape value = shapeEndingAt(endOfPath(tokens.at(store.value)));
        return value != null && store.holdsElement ? value.element().get() : value;
    }

    private @Nullable Declaration firstWithValue(Declaration symbol) {
        for (Declaration declaration : index.declarationsOf(symbol.key)) {
            if (declaration.value != Declaration.NOWHERE) {
                return declaration;
            }
        }
        return null;
    }

    /** Follows a variable or a member that was given a function by name, as in {@code add := sum}, to that function. */
    Target functionBehind(Target named) {
        Target target = origin(named);
        if (steps < MAX_STEPS && !target.isFunction() && target instanceof Target.Declared symbol) {
            Navigator owner = stepInto(symbol.file());
            Declaration store = owner.firstWithValue(symbol.declaration());
            Target held = store == null || store.holdsElement
                    ? null
                    : owner.target(owner.endOfPath(owner.tokens.at(store.value)));
            Target function = held == null ? target : owner.functionBehind(held);
            return function.isFunction() && dialect.isDynamic() ? function : target;
        }
        return target;
    }

    private Shape shapeOfType(StaticType type) {
        Set<String> names = dialect.runner.language.members(type).keySet();
        Map<String, Target> members = new TreeMap<>();
        for (String name : names) {
            Declaration field = index.declarationOf(new SymbolSink.Member(type, name));
            if (field != null) {
                members.put(name, new Target.Declared(file, field));
            }
        }
        // A built-in type's name depends on its element type, so its help is found by its set of members.
        dialect.builtIns.types().forEach((name, builtIn) -> {
            if (builtIn.members().keySet().equals(names)) {
                addBuiltInMembers(members, name);
            }
        });
        return new Shape(members, () -> type instanceof ArrayType array ? shapeOfType(array.element) : null);
    }
}
