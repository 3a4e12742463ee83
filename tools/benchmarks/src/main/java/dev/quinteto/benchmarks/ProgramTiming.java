package dev.quinteto.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Times a program in a JVM of its own: first the cold call, and then the warm calls.
 *
 * <p>JMH would need a JVM for each of the two figures, and the same fixed warm-up for every engine, which together are
 * too slow for the quick form. A call takes milliseconds and its result is checked, so JMH's guards against timer cost
 * and dead code are not needed.
 */
public final class ProgramTiming {
    /** Touching a larger heap would take a good part of a quick trial. */
    private static final int HEAP_MEGABYTES = 256;

    private static final long WINDOW_NANOS = 100_000_000;

    /** A trial is warm after this many windows in a row with no gain in speed and little compiling. */
    private static final int STEADY_WINDOWS = 3;

    private static final double GAIN = 0.03;
    private static final double BACKGROUND_SHARE = 0.25;

    /** A trial that does not become steady ends after this many times its shortest duration. */
    private static final int PATIENCE = 5;

    /** The nanoseconds of the first call, with the loading of the source, and of a warm call. */
    record Times(double first, double warm) {
        Times best(Times other) {
            return new Times(Math.min(first, other.first), Math.min(warm, other.warm));
        }
    }

    private ProgramTiming() {}

    /** Runs the trial in a new JVM, which makes warm calls for at least the given time. */
    static Times measure(ProgramTrial trial, Duration shortest) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Jvm.executable()));
        command.addAll(Jvm.options(HEAP_MEGABYTES));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), ProgramTiming.class.getName()));
        command.addAll(List.of(
                trial.program().name(), trial.entrant().name(), trial.manner().name()));
        command.add(Long.toString(shortest.toNanos()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        if (process.waitFor() != 0) {
            throw new IOException(trial.name() + " failed with exit code " + process.exitValue());
        }
        // The JVM's own logging, if it is on, comes before the two figures.
        return new Times(
                Double.parseDouble(lines.get(lines.size() - 2)), Double.parseDouble(lines.get(lines.size() - 1)));
    }

    /** The new JVM's side of {@link #measure}. */
    public static void main(String[] arguments) throws Exception {
        ProgramTrial trial = new ProgramTrial(
                Program.valueOf(arguments[0]),
                Entrant.valueOf(arguments[1]),
                ProgramTrial.Manner.valueOf(arguments[2]));
        ProgramTrial.Loader loader = trial.prepare();
        long start = System.nanoTime();
        Callable<@Nullable Object> work = loader.load();
        Object result = work.call();
        long first = System.nanoTime() - start;
        trial.check(result);
        double warm = warmNanoseconds(trial, work, Long.parseLong(arguments[3]));
        System.out.println(first);
        System.out.println(warm);
    }

    /** The mean of the best window: on a shared machine, noise only ever adds time. */
    private static double warmNanoseconds(ProgramTrial trial, Callable<@Nullable Object> work, long shortest)
            throws Exception {
        double best = Double.POSITIVE_INFINITY;
        int steady = 0;
        long start = System.nanoTime();
        long elapsed;
        do {
            long backgroundBefore = backgroundCpuNanos();
            double mean = window(trial, work);
            boolean compiling =
                    backgroundCpuNanos() - backgroundBefore > BACKGROUND_SHARE * Math.max(WINDOW_NANOS, mean);
            steady = compiling || mean < best * (1 - GAIN) ? 0 : steady + 1;
            best = Math.min(best, mean);
            elapsed = System.nanoTime() - start;
        } while (elapsed < shortest || (steady < STEADY_WINDOWS && elapsed < PATIENCE * shortest));
        return best;
    }

    private static double window(ProgramTrial trial, Callable<@Nullable Object> work) throws Exception {
        long start = System.nanoTime();
        long elapsed;
        int calls = 0;
        do {
            trial.check(work.call());
            calls++;
            elapsed = System.nanoTime() - start;
        } while (elapsed < WINDOW_NANOS);
        return elapsed / (double) calls;
    }

    /** The CPU time of all other threads. Unlike the JVM's compilation time, it shows a compilation that is under way. */
    private static long backgroundCpuNanos() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
                - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
