package dev.quinteto.wardscript;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Source;
import dev.quinteto.wardscript.syntax.Expr;
import dev.quinteto.wardscript.syntax.Stmt;
import dev.quinteto.wardscript.syntax.TokenType;
import dev.quinteto.wardscript.syntax.WardScriptParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs what {@link ProgramGenerator} writes by walking its tree, with a map for each scope and no analysis at all. */
final class Model {
    static final String FAILED = "failed";

    private static final String NIL = "<nil>";

    private record Function(Expr.Function text, List<Map<String, Object>> scopes) {}

    private static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;
    }

    private final StringBuilder output = new StringBuilder();
    private final Map<String, Object> topLevel = new HashMap<>(Map.of("nil", NIL, "present", "present"));
    private final IdentityHashMap<Expr, Object> onceSlots = new IdentityHashMap<>();
    private final Deque<Map<String, Object>> calls = new ArrayDeque<>();

    /** The running call's own scope, those round it, and last the top level. */
    private List<Map<String, Object>> scopes = List.of(topLevel);

    private Model() {}

    static String run(String source) {
        Model model = new Model();
        try {
            model.exits(WardScriptParser.parse(new Diagnostics(new Source("model", source), charges -> {}, null)));
            return model.output.toString();
        } catch (Failure e) {
            return model.output + FAILED;
        }
    }

    /** Runs a block, and tells whether an {@code exit} left it. */
    private boolean exits(List<Stmt> block) throws Failure {
        for (Stmt statement : block) {
            if (statement instanceof Stmt.Evaluate evaluate) {
                eval(evaluate.expression());
            } else if (statement instanceof Stmt.Store store) {
                Object value = eval(store.value());
                (store.target().isNonlocal() ? find(store.target()) : scopes.get(0))
                        .put(store.target().name(), value);
            } else if (statement instanceof Stmt.Loop loop) {
                boolean left = false;
                while (!left) {
                    left = exits(loop.body());
                }
            } else if (!(statement instanceof Stmt.If choice)
                    || exits(
                            isTrue(eval(choice.arms().get(0).condition()))
                                    ? choice.arms().get(0).body()
                                    : choice.otherwise())) {
                return true;
            }
        }
        return false;
    }

    private Map<String, Object> find(Expr.Name name) throws Failure {
        return Stream.concat(
                        scopes.stream().skip(name.isNonlocal() ? 1 : 0),
                        calls.stream().skip(1))
                .filter(scope -> scope.containsKey(name.name()))
                .findFirst()
                .orElseThrow(Failure::new);
    }

    private Object eval(Expr expression) throws Failure {
        if (expression instanceof Expr.ByteLiteral literal) {
            return literal.value();
        } else if (expression instanceof Expr.Name name) {
            return find(name).get(name.name());
        } else if (expression instanceof Expr.Function function) {
            return new Function(function, scopes);
        } else if (expression instanceof Expr.Not not) {
            return isTrue(eval(not.operand())) ? 0 : 1;
        } else if (expression instanceof Expr.Once once) {
            if (!onceSlots.containsKey(once)) {
                onceSlots.put(once, eval(once.operand()));
            }
            return onceSlots.get(once);
        } else if (expression instanceof Expr.Binary binary) {
            return eval(binary.first(), binary.terms());
        }
        Expr.Postfix postfix = (Expr.Postfix) expression;
        return postfix.first() instanceof Expr.NodeLiteral node
                ? eval(node.members().get(1).value())
                : call(eval(postfix.first()), postfix.suffixes().get(0).arguments());
    }

    /** Splits a chain at the last of its loosest operators. */
    private Object eval(Expr first, List<Expr.Term> terms) throws Failure {
        if (terms.isEmpty()) {
            return eval(first);
        }
        int split = 0;
        for (int i = 0; i < terms.size(); i++) {
            if (terms.get(i).operator().precedence()
                    <= terms.get(split).operator().precedence()) {
                split = i;
            }
        }
        Object left = eval(first, terms.subList(0, split));
        Expr.Term term = terms.get(split);
        return apply(term.operator(), left, eval(term.operand(), terms.subList(split + 1, terms.size())));
    }

    private Object call(Object callee, List<Expr> expressions) throws Failure {
        List<Object> arguments = new ArrayList<>();
        for (Expr expression : expressions) {
            arguments.add(eval(expression));
        }
        if (!(callee instanceof Function function)) {
            arguments.forEach(argument -> output.append(argument).append(' '));
            output.append('\n');
            return NIL;
        }
        Map<String, Object> own = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            own.put(function.text().parameters().get(i).name(), arguments.get(i));
        }
        List<Map<String, Object>> callersScopes = scopes;
        scopes = Stream.concat(Stream.of(own), function.scopes().stream()).toList();
        calls.push(own);
        exits(function.text().body());
        Object result = eval(function.text().result());
        calls.pop();
        scopes = callersScopes;
        return result;
    }

    private static int apply(TokenType operator, Object left, Object right) throws Failure {
        return switch (operator) {
            case AND -> isTrue(left) && isTrue(right) ? 1 : 0;
            case OR -> isTrue(left) || isTrue(right) ? 1 : 0;
            case EQUAL -> left.equals(right) ? 1 : 0;
            case NOT_EQUAL -> left.equals(right) ? 0 : 1;
            case LESS -> number(left) < number(right) ? 1 : 0;
            case GREATER_EQUAL -> number(left) >= number(right) ? 1 : 0;
            case PLUS -> (number(left) + number(right)) % 256;
            case MINUS -> Math.floorMod(number(left) - number(right), 256);
            case SHIFT_LEFT -> (number(left) << Math.min(8, number(right))) % 256;
            default -> number(left) >> Math.min(8, number(right));
        };
    }

    private static int number(Object value) throws Failure {
        if (value instanceof Integer number) {
            return number;
        }
        throw new Failure();
    }

    private static boolean isTrue(Object value) {
        return !value.equals(0) && !value.equals(NIL);
    }
}
