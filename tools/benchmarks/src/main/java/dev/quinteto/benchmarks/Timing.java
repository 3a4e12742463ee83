package dev.quinteto.benchmarks;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one trial with JMH, in a JVM of its own. */
@State(Scope.Thread)
public class Timing {
    private static final int HEAP_MEGABYTES = 512;

    @Param("calls/java/usual")
    public String trial = "";

    private Callable<@Nullable Object> work = () -> null;

    @Setup
    public void prepare() throws Exception {
        work = Trial.named(trial).prepare();
    }

    @Benchmark
    public @Nullable Object run() throws Exception {
        return work.call();
    }

    /** The mean of the best iteration: on a shared machine, noise only ever adds time. */
    static double nanoseconds(Trial trial) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(Timing.class.getName())
                        .param("trial", trial.name())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .warmupIterations(1)
                        .warmupTime(TimeValue.seconds(trial.workload().warmUpSeconds()))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.milliseconds(150))
                        .forks(1)
                        .jvmArgs(Jvm.options(HEAP_MEGABYTES).toArray(String[]::new))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getMin();
    }
}
