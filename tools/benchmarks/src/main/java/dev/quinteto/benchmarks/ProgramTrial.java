package dev.quinteto.benchmarks;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.ScriptTask;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javax.script.Bindings;
import javax.script.CompiledScript;
import org.jspecify.annotations.Nullable;

/** One program of the wider benchmark, for one entrant, run in one manner. */
record ProgramTrial(Program program, Entrant entrant, Manner manner) {
    /** LuaJ's interpreter and Groovy are left out, to keep the quick form short. */
    static final List<Entrant> PEERS =
            List.of(Entrant.NASHORN, Entrant.NASHORN_OPTIMISTIC, Entrant.RHINO, Entrant.LUAJC);

    private static final int UNITS = 200;

    enum Manner {
        /** An uncut call of {@code work}; for the rule, a run with fresh {@code SimpleBindings} for each order. */
        USUAL,
        /** The rule, with {@code createBindings()} for each order. */
        BINDINGS,
        /** A task, in slices of 10,000 steps. */
        TASK10K,
        /** A task, in slices of 1,000 steps. */
        TASK1K,
        /** One tick of many tasks, each of which pauses at a host call. */
        TICK
    }

    /** Evaluates or compiles the source, and gives the call that is to be timed. */
    interface Loader {
        Callable<@Nullable Object> load() throws Exception;
    }

    static List<ProgramTrial> all() {
        List<ProgramTrial> trials = new ArrayList<>();
        for (Program program : Program.values()) {
            for (Entrant entrant : Entrant.values()) {
                for (Manner manner : Manner.values()) {
                    trials.add(new ProgramTrial(program, entrant, manner));
                }
            }
        }
        return trials.stream().filter(ProgramTrial::exists).toList();
    }

    String name() {
        return (program + "/" + entrant + "/" + manner).toLowerCase(Locale.ROOT);
    }

    private boolean exists() {
        boolean ours = Entrant.OURS.contains(entrant);
        boolean applies = switch (manner) {
            case USUAL -> program != Program.PATROL && (ours || PEERS.contains(entrant));
            case BINDINGS -> ours && program == Program.RULE;
            case TASK10K, TASK1K -> ours && Program.SLICED.contains(program);
            case TICK -> ours && program == Program.PATROL;
        };
        return applies && Scripts.exists(script());
    }

    private String script() {
        return "/programs/" + program.label() + "/" + program.label() + "." + entrant.extension;
    }

    /** Does all that the time of the first call leaves out: reads the source, and makes the engine and the host's data. */
    Loader prepare() throws IOException {
        String source = Scripts.read(script());
        Session session = entrant.sessions().get();
        if (program == Program.RULE) {
            List<Map<String, Object>> orders = Orders.create();
            return () ->
                    sumOver(orders, manner == Manner.BINDINGS ? compile(session, source) : session.compile(source));
        }
        if (program == Program.BEANS) {
            session.put(
                    "units",
                    new ArrayList<>(
                            IntStream.range(0, UNITS).mapToObj(Unit::new).toList()));
        }
        if (program == Program.PATROL) {
            return () -> new Patrols(engine(session), source)::tick;
        }
        return () -> {
            session.eval(source);
            return switch (manner) {
                case TASK10K -> () -> inSlices(engine(session), 10_000);
                case TASK1K -> () -> inSlices(engine(session), 1_000);
                default -> () -> session.call("work");
            };
        };
    }

    void check(@Nullable Object result) {
        if (!(result instanceof Number number && number.doubleValue() == program.expected)) {
            throw new IllegalStateException(name() + " gave " + result + " instead of " + program.expected);
        }
    }

    private static Session.Rule compile(Session session, String source) throws Exception {
        QuintetoEngine engine = engine(session);
        CompiledScript script = engine.compile(source);
        return variables -> {
            Bindings bindings = engine.createBindings();
            bindings.putAll(variables);
            return script.eval(bindings);
        };
    }

    private static Callable<@Nullable Object> sumOver(List<Map<String, Object>> orders, Session.Rule rule) {
        return () -> {
            long total = 0;
            for (Map<String, Object> order : orders) {
                Object discount = rule.run(order);
                if (!(discount instanceof Number number)) {
                    throw new IllegalStateException("the rule gave " + discount + " instead of a number");
                }
                total += number.longValue();
            }
            return total;
        };
    }

    private static @Nullable Object inSlices(QuintetoEngine engine, int steps) throws Exception {
        ScriptTask task = engine.start("work");
        while (!task.isDone()) {
            task.resume(steps);
        }
        return task.result();
    }

    private static QuintetoEngine engine(Session session) {
        return (QuintetoEngine) ((JsrSession) session).engine();
    }
}
