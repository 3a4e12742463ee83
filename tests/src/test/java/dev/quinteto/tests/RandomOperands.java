package dev.quinteto.tests;

import static java.util.Objects.requireNonNull;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.core.host.InlineCache;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.typed.Operator;
import dev.quinteto.core.typed.ScalarType;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Box;
import dev.quinteto.core.vm.scope.Boxes;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.core.vm.scope.Globals;
import dev.quinteto.wardscript.runtime.Access;
import dev.quinteto.wardscript.runtime.Member;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import javax.script.SimpleScriptContext;

/**
 * Makes the operands of an operation, as one language's compiled code could pass them. The same seed gives equal but
 * separate operands, so two methods that change their operands can be compared.
 */
final class RandomOperands {
    private static final List<Long> EDGE_LONGS = List.of(
            127L,
            128L,
            255L,
            63L,
            64L,
            (1L << 31) - 1,
            1L << 31,
            1L << 32,
            3_037_000_500L,
            1L << 53,
            (1L << 53) + 1,
            (1L << 62) - 1,
            1L << 62,
            Long.MAX_VALUE,
            Long.MIN_VALUE);
    private static final List<Double> EDGE_DOUBLES = List.of(
            0.0,
            0.1,
            0.5,
            2.5,
            0x1p53,
            0x1p62,
            0x1p63,
            1e200,
            Double.MIN_VALUE,
            Double.MAX_VALUE,
            Double.POSITIVE_INFINITY,
            Double.NaN);
    private static final List<String> TEXTS = List.of("", "a", "12", "añob", "a€𝄞b");
    private static final List<String> MEMBER_NAMES = List.of("a", "a", "b", "d", "missing");

    /** A host's object with a property, and with the methods that Hasya's lists have built in. */
    public static final class Bean {
        public double a = 1;

        public int agregar(double item) {
            a += item;
            return 0;
        }

        public long quitar() {
            return (long) a--;
        }

        @Override
        public String toString() {
            return "a bean with " + a;
        }
    }

    private final Dialect dialect;
    private final QuintetoEngine engine;
    private final Environment environment;
    private final List<CompiledScript> containerScripts = new ArrayList<>();

    RandomOperands(Dialect dialect, QuintetoEngine engine) throws ScriptException {
        this.dialect = dialect;
        this.engine = engine;
        engine.eval(dialect.function("f", "n", "n"));
        this.environment = ((Closure) engine.get("f")).environment;
        for (String source : containerSources(dialect)) {
            containerScripts.add(((Compilable) engine).compile(source));
        }
    }

    /** Scripts that leave a container in {@code x}: one for each way in which the language stores its containers. */
    private static List<String> containerSources(Dialect dialect) {
        return switch (dialect) {
            case HASYA ->
                List.of(
                        "x = []",
                        "x = [1, 2, 300]",
                        "x = [1, 2, 300]\nx.agregar(4)",
                        "x = [0.5, 1.5, 2.5]",
                        "x = [0.5, 1.5, 2.5]\nx.agregar(3.5)",
                        "x = [1, 0.5, \"a\", [2]]",
                        "x = [1, 0.5, \"a\"]\nx.agregar(7)",
                        // Only a long repetition is stored as bytes, and its slice is stored alike.
                        "x = ([1] * 20000)[:5]",
                        "x = [1, 0.5]");
            case WARDSCRIPT ->
                List.of(
                        "x := {a := 1};",
                        "x := {b := nil, a := 200};",
                        "x := {a := {b := 2}, b := 3, c := 4, d := 5};");
            // Heza has no containers, and those of the typed languages reach no specialization.
            default -> List.of();
        };
    }

    Environment environment() {
        return environment;
    }

    /** @param compares whether an {@link Operator} among the operands is a comparison, and not arithmetic */
    Object[] make(Run run, long seed, List<Class<?>> types, boolean compares) {
        environment.random(run).setSeed(seed);
        Draw draw = new Draw(run, new SplittableRandom(seed), compares);
        return types.stream().map(draw::operand).toArray();
    }

    private final class Draw {
        private final Run run;
        private final SplittableRandom random;
        private final boolean compares;
        private final String memberName;
        private Number lastNumber = 0L;
        private int cellCount;

        Draw(Run run, SplittableRandom random, boolean compares) {
            this.run = run;
            this.random = random;
            this.compares = compares;
            this.memberName = oneOf(MEMBER_NAMES);
        }

        Object operand(Class<?> type) {
            if (type == long.class) {
                return integer();
            } else if (type == int.class) {
                return random.nextInt(6);
            } else if (type == double.class) {
                return real();
            } else if (type == boolean.class) {
                return random.nextBoolean();
            } else if (type == Object.class) {
                return value();
            } else if (type == Number.class) {
                return random.nextBoolean() ? (Object) integer() : (Object) real();
            } else if (type == String.class) {
                return oneOf(TEXTS);
            } else if (type == Message.class) {
                return Message.of("found {0}");
            } else if (type == Text.class) {
                return Text.of(oneOf(TEXTS));
            } else if (type == String[].class) {
                return random.nextBoolean() ? new String[0] : new String[] {"variable"};
            } else if (type == Box.class) {
                return box();
            } else if (type == Cell.class) {
                return cell();
            } else if (type == InlineCache.class) {
                return new InlineCache(environment.language, dialect == Dialect.HASYA ? listMethod() : memberName);
            } else if (type == Member.class) {
                return member();
            } else if (type == ScalarType.class) {
                return new ScalarType(oneOf(List.of(ScalarType.Kind.values())), "scalar");
            } else if (type == Operator.class) {
                return oneOf(Arrays.stream(Operator.values())
                        .filter(operator -> operator.isComparison() == compares)
                        .toList());
            }
            throw new AssertionError("teach RandomOperands to make an operand of " + type);
        }

        /** Mostly an index, an edge, or a neighbour of the last number, as comparisons go wrong between neighbours. */
        private long integer() {
            long value = switch (random.nextInt(8)) {
                case 0, 1 -> oneOf(EDGE_LONGS) * (random.nextBoolean() ? 1 : -1);
                case 2 -> lastNumber.longValue() + random.nextInt(-1, 2);
                case 3 -> random.nextLong() >> random.nextInt(32);
                default -> random.nextInt(-4, 6);
            };
            lastNumber = dialect == Dialect.WARDSCRIPT ? value & 0xFF : value;
            return lastNumber.longValue();
        }

        private double real() {
            lastNumber = switch (random.nextInt(5)) {
                case 0, 1 -> oneOf(EDGE_DOUBLES) * (random.nextBoolean() ? 1 : -1);
                case 2 -> lastNumber.doubleValue();
                case 3 -> random.nextDouble(-10, 10);
                default -> (double) integer();
            };
            return lastNumber.doubleValue();
        }

        private Object value() {
            if (!containerScripts.isEmpty() && random.nextBoolean()) {
                return container();
            }
            return environment.language.fromJava(run, hostValue());
        }

        /** WardScript has only bytes for numbers, and refuses a host's other numbers. */
        private Object hostValue() {
            boolean hasOnlyBytes = dialect == Dialect.WARDSCRIPT;
            return switch (random.nextInt(10)) {
                case 0 -> hasOnlyBytes ? integer() : (Object) real();
                case 1 -> hasOnlyBytes ? integer() : BigInteger.TEN.pow(30);
                case 2 -> random.nextBoolean();
                case 3, 4 -> oneOf(TEXTS);
                case 5 -> new ArrayList<Object>(List.of(1L, "a", 2L));
                case 6 -> new HashMap<Object, Object>(Map.of("a", 1L, "b", "text"));
                case 7 -> random.nextBoolean() ? new Bean() : null;
                default -> integer();
            };
        }

        private Object container() {
            ScriptContext context = new SimpleScriptContext();
            context.setBindings(engine.createBindings(), ScriptContext.ENGINE_SCOPE);
            try {
                oneOf(containerScripts).eval(context);
            } catch (ScriptException e) {
                throw new AssertionError(e);
            }
            return requireNonNull(Globals.find(run, link(context, "x")));
        }

        private Box box() {
            Box box = Boxes.create(run);
            switch (random.nextInt(4)) {
                case 0 -> Boxes.write(box, integer());
                case 1 -> Boxes.write(box, real());
                case 2 -> Boxes.write(box, value());
                default -> {}
            }
            return box;
        }

        /** A top-level name: unbound, bound by the host in either scope, or written by a script, boxed or unboxed. */
        private Cell cell() {
            String name = "variable" + cellCount++;
            Cell cell = link(run.context, name);
            switch (random.nextInt(7)) {
                case 0 -> Globals.writeLong(run, cell, integer());
                case 1 -> Globals.writeDouble(run, cell, real());
                case 2 -> Globals.write(run, cell, value());
                case 3 -> run.context.setAttribute(name, hostValue(), ScriptContext.ENGINE_SCOPE);
                case 4 -> run.context.setAttribute(name, hostValue(), ScriptContext.GLOBAL_SCOPE);
                default -> {}
            }
            if (random.nextBoolean()) {
                // A read leaves the host's value, or the lack of one, cached in the cell.
                Globals.find(run, cell);
            }
            return cell;
        }

        private Cell link(ScriptContext context, String name) {
            return run.runner.namespace(context).link(run.runner, environment.language, Global.variable(name));
        }

        private String listMethod() {
            return random.nextBoolean() ? "agregar" : "quitar";
        }

        /** Compiled code has a snapshot of the site's inline cache, which may be empty or hold another node's shape. */
        private Object member() {
            Member member = new Member(memberName);
            if (memberName.equals("a") && random.nextInt(4) > 0) {
                Access.callee(run, member, container());
            }
            return member.snapshot();
        }

        private <T> T oneOf(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
