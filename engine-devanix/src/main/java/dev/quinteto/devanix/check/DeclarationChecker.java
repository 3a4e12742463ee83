package dev.quinteto.devanix.check;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.FunctionType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.devanix.runtime.Containers;
import dev.quinteto.devanix.runtime.Types;
import dev.quinteto.devanix.syntax.Expr;
import dev.quinteto.devanix.syntax.Initialiser;
import dev.quinteto.devanix.syntax.Stmt;
import dev.quinteto.devanix.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Checks the declarations of variables, with their sizes and initialisers, and the signatures of functions. */
final class DeclarationChecker {
    private final Scopes scopes;
    private final TypeResolver types;
    private final ExpressionChecker expressions;

    DeclarationChecker(Scopes scopes, TypeResolver types, ExpressionChecker expressions) {
        this.scopes = scopes;
        this.types = types;
        this.expressions = expressions;
    }

    FunctionType functionType(Stmt.Function function) {
        List<FunctionType.Parameter> parameters = new ArrayList<>();
        for (Stmt.Parameter parameter : function.parameters()) {
            int position = parameter.name().position();
            StaticType type = types.resolve(parameter.type(), position);
            boolean marked = parameter.mark() == Stmt.Mark.REFERENCE;
            if (marked && Types.isCompound(type)) {
                expressions.invalid(position, "'$' is only for scalar types; {0} is always passed by reference", type);
            }
            // An array, box or union keeps its storage for life, so passing it by reference needs no lvalue.
            boolean takesLValue = (marked || type == Types.STRING) && !type.isMutable();
            parameters.add(new FunctionType.Parameter(type, takesLValue, parameter.mark() == Stmt.Mark.READ_ONLY));
        }
        return new FunctionType(types.resolveResult(function.result(), function.position()), parameters);
    }

    DevanixStatement.Declare variables(Stmt.Declaration node) {
        List<DevanixStatement.Size> sizes = sizes(node);
        List<StaticType> declared = new ArrayList<>();
        List<@Nullable TypedExpression> initials = new ArrayList<>();
        List<DevanixStatement.Item> items = new ArrayList<>();
        for (Stmt.Declarator declarator : node.declarators()) {
            StaticType type = types.resolve(declarator.type(), declarator.name().position());
            TypedExpression initial = initial(declarator, type);
            if (node.parallel()) {
                declared.add(type);
                initials.add(initial);
            } else {
                items.add(declare(declarator, type, initial));
            }
        }
        for (int i = 0; i < declared.size(); i++) {
            items.add(declare(node.declarators().get(i), declared.get(i), initials.get(i)));
        }
        return new DevanixStatement.Declare(node.position(), sizes, items, node.parallel());
    }

    private DevanixStatement.Item declare(
            Stmt.Declarator declarator, StaticType type, @Nullable TypedExpression initial) {
        Variable variable = scopes.declareVariable(declarator.name(), type, Variable.Kind.DECLARED, false);
        scopes.symbols.initialiser(variable, declarator.initialiser());
        return new DevanixStatement.Item(declarator.name().position(), variable, declarator.type(), initial);
    }

    /** Several names can share a size, which is still evaluated once. */
    private List<DevanixStatement.Size> sizes(Stmt.Declaration node) {
        Map<Integer, Expr> written = new TreeMap<>();
        for (Stmt.Declarator declarator : node.declarators()) {
            for (TypeExpr.Dimension dimension : declarator.type().dimensions()) {
                if (dimension.size() != null) {
                    written.put(dimension.position(), dimension.size());
                } else if (declarator.initialiser() == null) {
                    expressions.invalid(
                            dimension.position(),
                            "expected a size or an initialiser for the array {0}",
                            Messages.quote(declarator.name().text()));
                }
            }
        }
        List<DevanixStatement.Size> sizes = new ArrayList<>();
        for (Map.Entry<Integer, Expr> size : written.entrySet()) {
            int position = size.getKey();
            Long literal = TypeResolver.literal(size.getValue());
            TypedExpression length = literal != null
                    ? new TypedExpression.Constant(position, Types.INT, types.checkLiteralSize(literal, position))
                    : expressions.check(
                            size.getValue(),
                            Types.INT,
                            position,
                            Message.of("expected {0} as the size, but found {1}"));
            sizes.add(new DevanixStatement.Size(position, length));
        }
        return sizes;
    }

    private @Nullable TypedExpression initial(Stmt.Declarator declarator, StaticType type) {
        Initialiser initialiser = declarator.initialiser();
        return initialiser == null ? null : initial(declarator, initialiser, type, 0);
    }

    private TypedExpression initial(Stmt.Declarator declarator, Initialiser initialiser, StaticType type, int level) {
        int position = declarator.name().position();
        if (initialiser instanceof Initialiser.Single single) {
            Message complaint = Message.of(
                    level == 0
                            ? "expected {1} as the value of {0}, but found {2}"
                            : "expected {1} as an element of {0}, but found {2}",
                    Messages.quote(declarator.name().text()));
            return expressions.check(single.value(), type, position, complaint);
        }
        List<Initialiser> written = ((Initialiser.Elements) initialiser).items();
        StaticType element = type instanceof ArrayType array ? array.element : Types.INVALID;
        List<TypedExpression> items = new ArrayList<>(written.size());
        for (Initialiser item : written) {
            items.add(initial(declarator, item, element, level + 1));
        }
        if (!(type instanceof ArrayType array)) {
            return type == Types.INVALID
                    ? ExpressionChecker.INVALID
                    : expressions.invalid(
                            position, "expected {0}, but found a list, which can only initialise an array", type);
        }
        Expr size = declarator.type().dimensions().get(level).size();
        Long literal = size == null ? null : TypeResolver.literal(size);
        if (literal != null && Containers.isSize(literal) && literal != items.size()) {
            expressions.invalid(
                    position,
                    literal == 1
                            ? "expected {0} item in the list, but found {1}"
                            : "expected {0} items in the list, but found {1}",
                    literal,
                    items.size());
        }
        return new TypedExpression.Literal(position, array, items, List.of());
    }
}
