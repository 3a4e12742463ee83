package dev.quinteto.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quinteto.Quinteto;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.luaj.vm2.Globals;

/** What embedding costs besides warm time: the heap of an engine, and a new JVM's first result. */
final class Footprint {
    private static final int ENGINES = 500;
    private static final int COLD_STARTS = 20;

    private Footprint() {}

    static double heapBytes(Entrant entrant) throws Exception {
        Supplier<Session> sessions = entrant.sessions();
        sessions.get().eval(entrant.sum(1, 2));
        List<Session> engines = new ArrayList<>(ENGINES);
        long before = usedHeap();
        for (int i = 0; i < ENGINES; i++) {
            engines.add(sessions.get());
            engines.get(i).eval(entrant.sum(1, 2));
        }
        try {
            return (usedHeap() - before) / (double) ENGINES;
        } finally {
            Reference.reachabilityFence(engines);
        }
    }

    private static long usedHeap() {
        System.gc();
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** The best wall time of each. They take turns, so that a slow spell of the machine hits all alike. */
    static Map<Entrant, Double> coldNanoseconds(List<Entrant> entrants) throws Exception {
        Map<Entrant, Double> best = new EnumMap<>(Entrant.class);
        for (int round = 0; round < COLD_STARTS; round++) {
            for (Entrant entrant : entrants) {
                best.merge(entrant, coldStart(entrant), Math::min);
            }
        }
        return best;
    }

    private static double coldStart(Entrant entrant) throws Exception {
        List<String> classPath = new ArrayList<>();
        jars(entrant).forEach(jar -> classPath.add(jar.toString()));
        classPath.add(home(FirstResult.class).toString());
        List<String> words = new ArrayList<>(List.of(Jvm.executable()));
        words.addAll(Jvm.engineSettings());
        words.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), FirstResult.class.getName()));
        words.add(
                entrant == Entrant.LUAJ ? "luaj" : entrant.factory().getNames().get(0));
        words.add(entrant.sum(1, 2));
        ProcessBuilder command = new ProcessBuilder(words).redirectErrorStream(true);
        long start = System.nanoTime();
        Process process = command.start();
        int first = process.getInputStream().read();
        long nanoseconds = System.nanoTime() - start;
        String printed = (char) first + new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0 || !printed.equals("3")) {
            throw new IllegalStateException(entrant.label + " printed " + printed);
        }
        return (double) nanoseconds;
    }

    /** All that a host of this one language has on its class path. */
    private static List<Path> jars(Entrant entrant) throws URISyntaxException {
        if (entrant == Entrant.LUAJ) {
            return List.of(home(Globals.class));
        }
        // The factory's superclass leads to the core's jar without naming an internal class.
        Class<?> factory = entrant.factory().getClass();
        List<Class<?>> members = List.of(factory, factory.getSuperclass(), Quinteto.class);
        List<Path> jars = new ArrayList<>();
        for (Class<?> member : members) {
            jars.add(home(member));
        }
        return jars;
    }

    private static Path home(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
