package dev.quinteto.cli;

import dev.quinteto.Limits;
import dev.quinteto.Quinteto;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for limits and the seed, which all commands that run scripts have. */
final class LimitFlags {
    @Option(names = "--max-steps", paramLabel = "N", description = "Stop after N calls and loop passes.")
    @Nullable
    Long maxSteps;

    @Option(names = "--timeout-millis", paramLabel = "N", description = "Stop after N milliseconds.")
    @Nullable
    Long timeoutMillis;

    @Option(names = "--max-call-depth", paramLabel = "N", description = "Allow N nested calls.")
    @Nullable
    Long maxCallDepth;

    @Option(names = "--max-allocated-bytes", paramLabel = "N", description = "Allow values of N bytes in all.")
    @Nullable
    Long maxAllocatedBytes;

    @Option(names = "--max-retained-bytes", paramLabel = "N", description = "Allow N bytes to be kept after a run.")
    @Nullable
    Long maxRetainedBytes;

    @Option(names = "--max-output-chars", paramLabel = "N", description = "Allow N characters of output.")
    @Nullable
    Long maxOutputChars;

    @Option(names = "--seed", paramLabel = "N", description = "Make random numbers repeat from run to run.")
    @Nullable
    Long seed;

    /** The given limits, as the flags change them. */
    Limits over(Limits defaults) throws Refusal {
        Limits limits = defaults;
        if (maxSteps != null) {
            limits = limits.withMaxSteps(checked("--max-steps", maxSteps));
        }
        if (timeoutMillis != null) {
            limits = limits.withTimeout(Duration.ofMillis(checked("--timeout-millis", timeoutMillis)));
        }
        if (maxCallDepth != null) {
            limits = limits.withMaxCallDepth(
                    (int) Math.min(checked("--max-call-depth", maxCallDepth), Integer.MAX_VALUE));
        }
        if (maxAllocatedBytes != null) {
            limits = limits.withMaxAllocatedBytes(checked("--max-allocated-bytes", maxAllocatedBytes));
        }
        if (maxRetainedBytes != null) {
            limits = limits.withMaxRetainedBytes(checked("--max-retained-bytes", maxRetainedBytes));
        }
        if (maxOutputChars != null) {
            limits = limits.withMaxOutputChars(checked("--max-output-chars", maxOutputChars));
        }
        return limits;
    }

    Quinteto.Builder seeded(Quinteto.Builder builder) {
        return seed == null ? builder : builder.seed(seed);
    }

    private static long checked(String flag, long limit) throws Refusal {
        if (limit < 0) {
            throw new Refusal(ExitCode.USAGE, "{0} must be 0 or more, but is {1}", flag, limit);
        }
        return limit;
    }
}
