package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.BOOK;
import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.GOLD_NUGGET;
import static dev.quinteto.enderlang.runtime.Types.MAP;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;
import static dev.quinteto.enderlang.runtime.Types.TEXT;
import static java.util.Objects.requireNonNull;

import dev.quinteto.core.source.Messages;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.core.typed.TypedStatement;
import dev.quinteto.enderlang.runtime.Bundles;
import dev.quinteto.enderlang.runtime.Casts;
import dev.quinteto.enderlang.runtime.Types;
import dev.quinteto.enderlang.syntax.Expr;
import dev.quinteto.enderlang.syntax.Stmt;
import dev.quinteto.enderlang.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the declarations of variables, structure types and anvils, and enters them in the current scope. */
final class DeclarationChecker {
    private final Checker checker;

    DeclarationChecker(Checker checker) {
        this.checker = checker;
    }

    TypedStatement variable(Stmt.Variable node) {
        checker.symbols.initialValue(node);
        if (node.isNamesake() && !new TypeResolver(checker).isStructure(node.name())) {
            return namesake(node);
        }
        TypeExpr written = node.type();
        Expr initialiser = node.value();
        StaticType type = written == null ? null : new TypeResolver(checker).resolve(written);
        List<@Nullable TypedExpression> sizes = sizes(written);
        TypedExpression value = null;
        if (initialiser != null) {
            value = written == null ? checker.value(initialiser) : checker.valueFor(initialiser, type);
            type = written == null && !(value instanceof EnderLangExpression.Erroneous) ? value.type() : type;
            checkLiteralLength(written, initialiser);
        } else if (node.constant() || written == null) {
            checker.report(
                    node.position(),
                    node.constant()
                            ? "expected '=' and a value for {0}, since it is a constant"
                            : "expected '=' and a value for {0}, since it has no type",
                    Messages.quote(node.name()));
        }
        Variable variable = create(node.name(), node.constant(), type);
        if (node.constant() && type == EMERALD && initialiser != null) {
            variable.plainSize = new TypeResolver(checker).plainSize(initialiser);
        }
        TypedStatement declaration = declare(node.position(), variable, sizes, value);
        if (node.isNamesake()) {
            checker.symbols.tie(node.name(), node.name(), checker.scope);
        }
        return declaration;
    }

    private List<@Nullable TypedExpression> sizes(@Nullable TypeExpr written) {
        List<@Nullable TypedExpression> sizes = new ArrayList<>(0);
        for (TypeExpr level = written; level != null && level.isBundle(); level = level.element()) {
            sizes.add(level.size() == null ? null : checker.valueFor(level.size(), EMERALD));
        }
        return sizes;
    }

    private void checkLiteralLength(@Nullable TypeExpr written, Expr initialiser) {
        if (written != null && written.size() != null && initialiser instanceof Expr.Elements literal) {
            long size = new TypeResolver(checker).plainSize(written.size());
            if (size != Variable.NO_SIZE && size != literal.items().size()) {
                checker.report(
                        literal.position(),
                        Bundles.wrongLength(size, literal.items().size()));
            }
        }
    }

    /** Checks {@code structure N = e} where no type N is visible, so that it names one. */
    private TypedStatement namesake(Stmt.Variable node) {
        TypedExpression value = checker.value(requireNonNull(node.value()));
        StaticType type = structureOf(value);
        name(node.position(), node.name(), node.position(), new NamedType(null, type));
        TypedStatement declaration =
                declare(node.position(), create(node.name(), node.constant(), type), List.of(), value);
        checker.symbols.tie(node.name(), node.name(), checker.scope);
        return type == null || !isGlobal()
                ? declaration
                : new TypedStatement.Block(
                        node.position(),
                        List.of(declaration, PersistentSymbols.persistStructure(node.position(), node.name(), type)));
    }

    /** The type of an expression that must be a structure; null if there is an error. */
    @Nullable
    StaticType structureOf(TypedExpression expression) {
        if (expression instanceof EnderLangExpression.Erroneous) {
            return null;
        }
        if (expression.type() instanceof RecordType structure) {
            return structure;
        }
        checker.report(expression.position(), "expected a structure, but found {0}", expression.type());
        return null;
    }

    Variable create(String name, boolean constant, @Nullable StaticType type) {
        return new Variable(name, isGlobal() ? Variable.Kind.GLOBAL : Variable.Kind.LOCAL, constant, type);
    }

    TypedStatement declare(
            int position, Variable variable, List<@Nullable TypedExpression> sizes, @Nullable TypedExpression value) {
        add(position, variable);
        TypedStatement declaration = new EnderLangStatement.Declare(position, variable, sizes, value);
        TypedStatement mark = isGlobal() ? checker.persistent.mark(position, variable) : null;
        return mark == null ? declaration : new TypedStatement.Block(position, List.of(declaration, mark));
    }

    void add(int position, Variable variable) {
        checker.symbols.variable(position, variable, checker.scope);
        if (checker.scope.variables.put(variable.name, variable) != null) {
            checker.report(position, "{0} is declared twice in one scope", Messages.quote(variable.name));
        } else if (isGlobal() && checker.routines.isDefinedHere(variable.name)) {
            checker.report(
                    position, "{0} is the name of a routine, so no global can have it", Messages.quote(variable.name));
        }
    }

    /** Names a structure type whose definition lasts until a position, and tells whether the name was free. */
    boolean name(int position, String name, int end, NamedType structure) {
        checker.symbols.structure(position, name, end, structure, checker.scope);
        boolean free = checker.scope.structures.putIfAbsent(name, structure) == null;
        if (!free) {
            checker.report(position, "the structure {0} is declared twice in one scope", Messages.quote(name));
        }
        return free;
    }

    TypedStatement anvil(Stmt.Anvil node) {
        List<TypedStatement> kept = new ArrayList<>();
        for (StaticType from : anvilTypes(node, node.from())) {
            for (StaticType to : anvilTypes(node, node.to())) {
                if (from != to && !Casts.exists(from, to, true)) {
                    throw checker.error(node.position(), "there is no conversion from {0} to {1}", from, to);
                }
                String key = PersistentSymbols.anvilKey(from, to);
                if (checker.scope.anvils.add(key) && isGlobal()) {
                    kept.add(new EnderLangStatement.Persist(node.position(), key, true));
                }
            }
        }
        return new TypedStatement.Block(node.position(), kept);
    }

    private List<StaticType> anvilTypes(Stmt.Anvil node, String name) {
        return switch (name) {
            case "entero" -> List.of(EMERALD);
            case "flotante" -> List.of(GOLD_NUGGET);
            case "número", "numero" -> List.of(EMERALD, GOLD_NUGGET);
            case "texto", "cadena", "string" -> List.of(TEXT);
            case "carácter", "caracter" -> List.of(BOOK);
            case "booleano" -> List.of(REDSTONE_TORCH);
            case "archivo" -> List.of(MAP);
            default -> {
                StaticType type = Types.named(name);
                type = type == null ? Types.named("egg " + name) : type;
                if (type == null) {
                    throw checker.error(
                            node.position(),
                            "expected a type that is no container, but found {0}",
                            Messages.quote(name));
                }
                yield List.of(type);
            }
        };
    }

    private boolean isGlobal() {
        return checker.scope == checker.globals;
    }
}
