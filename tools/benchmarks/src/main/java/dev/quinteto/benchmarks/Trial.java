package dev.quinteto.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.script.Compilable;
import javax.script.CompiledScript;
import org.jspecify.annotations.Nullable;

/** One workload, for one entrant, run in one manner. */
record Trial(Workload workload, Entrant entrant, Manner manner) {
    private static final int ENTITIES = 10_000;
    private static final IntUnaryOperator WRAP = PlainJava::wrap;

    enum Manner {
        USUAL,
        TOP_LEVEL,
        LIMITED,
        INTERPRETED;

        /** Context attributes. The limits are on, but too high to be reached. */
        Map<String, Object> settings() {
            return switch (this) {
                case USUAL, TOP_LEVEL -> Map.of();
                case INTERPRETED -> Map.of("quinteto.mode", "interpret");
                case LIMITED ->
                    Map.of(
                            "quinteto.maxSteps", 1_000_000_000_000L,
                            "quinteto.timeoutMillis", 3_600_000,
                            "quinteto.maxAllocatedBytes", 1_000_000_000_000L);
            };
        }
    }

    static List<Trial> all() {
        List<Trial> trials = new ArrayList<>();
        for (Workload workload : Workload.values()) {
            for (Entrant entrant : Entrant.values()) {
                for (Manner manner : Manner.values()) {
                    trials.add(new Trial(workload, entrant, manner));
                }
            }
        }
        return trials.stream().filter(Trial::exists).toList();
    }

    static Trial named(String name) {
        return all().stream()
                .filter(trial -> trial.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    String name() {
        return (workload + "/" + entrant + "/" + manner).toLowerCase(Locale.ROOT);
    }

    private boolean exists() {
        boolean program = Workload.PROGRAMS.contains(workload);
        if (manner != Manner.USUAL && !(program && Entrant.OURS.contains(entrant))) {
            return false;
        }
        if (entrant == Entrant.JAVA) {
            return program;
        }
        return workload == Workload.EVAL || workload == Workload.ENGINE || Scripts.exists(script());
    }

    private String script() {
        String file = manner == Manner.TOP_LEVEL ? "top-level" : workload.label();
        return "/workloads/" + workload.label() + "/" + file + "." + entrant.extension;
    }

    /** Loads the script, runs it once and checks the result against Java's; then gives the work to be timed. */
    Callable<@Nullable Object> prepare() throws Exception {
        if (entrant == Entrant.JAVA) {
            return workload == Workload.TICK ? tick(entity -> PlainJava.update(entity, WRAP)) : workload::inJava;
        }
        Supplier<Session> sessions = entrant.sessions();
        Session session = sessions.get();
        manner.settings()
                .forEach((key, value) -> ((JsrSession) session).engine().put(key, value));
        return switch (workload) {
            case EVAL -> checked(3, new Sums(() -> session));
            case ENGINE -> checked(3, new Sums(sessions));
            case INVOKE -> {
                session.eval(source());
                yield checked(42, () -> session.call("add", 20, 22));
            }
            case TICK -> tickIn(session);
            default -> checked(workload.inJava(), programIn(session));
        };
    }

    private Callable<@Nullable Object> programIn(Session session) throws Exception {
        if (manner == Manner.TOP_LEVEL) {
            CompiledScript compiled = ((Compilable) ((JsrSession) session).engine()).compile(source());
            return compiled::eval;
        }
        session.eval(source());
        return () -> session.call("work");
    }

    private Callable<@Nullable Object> tickIn(Session session) throws Exception {
        session.bind("wrap", WRAP);
        session.eval(source());
        return tick(entity -> session.call("update", entity));
    }

    private interface Update {
        void apply(Entity entity) throws Exception;
    }

    private Callable<@Nullable Object> tick(Update update) throws Exception {
        Entity[] entities = IntStream.range(0, ENTITIES).mapToObj(Entity::new).toArray(Entity[]::new);
        Callable<@Nullable Object> tick = () -> {
            for (Entity entity : entities) {
                update.apply(entity);
            }
            return entities;
        };
        tick.call();
        for (int i = 0; i < ENTITIES; i++) {
            Entity expected = new Entity(i);
            PlainJava.update(expected, WRAP);
            require(expected.getX(), entities[i].getX());
            require(expected.getHealth(), entities[i].getHealth());
        }
        return tick;
    }

    /** Evaluates a sum, with a different text each time. */
    private final class Sums implements Callable<@Nullable Object> {
        private final Supplier<Session> sessions;
        private int count;

        Sums(Supplier<Session> sessions) {
            this.sessions = sessions;
        }

        @Override
        public @Nullable Object call() throws Exception {
            int next = count++ & 0xFFFFFF;
            return sessions.get().eval(entrant.sum((next + 1) & 0xFF, (next / 256 + 2) & 0xFF) + " + " + next / 65_536);
        }
    }

    private Callable<@Nullable Object> checked(Object expected, Callable<@Nullable Object> work) throws Exception {
        require(expected, work.call());
        return work;
    }

    private void require(Object expected, @Nullable Object actual) {
        boolean right = expected instanceof Number number
                ? actual instanceof Number given && given.doubleValue() == (double) entrant.wrap(number.longValue())
                : expected.equals(String.valueOf(actual));
        if (!right) {
            throw new IllegalStateException(name() + " gave the wrong result: " + actual);
        }
    }

    private String source() throws IOException {
        return Scripts.read(script());
    }
}
