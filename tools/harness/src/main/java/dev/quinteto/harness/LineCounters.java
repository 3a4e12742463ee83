package dev.quinteto.harness;

import dev.quinteto.Diagnostic;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.instrument.Coverage;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Counts how often statements start on each line. Any number of engines and threads can share an instance. */
final class LineCounters extends Coverage {
    private final Map<String, Map<Integer, LongAdder>> files = new ConcurrentHashMap<>();
    private @Nullable Counter latest;

    /** The counter of the first statement of a line. */
    final class Counter implements Runnable {
        private final Source source;
        private final int position;
        private final LongAdder hits;

        private Counter(Source source, int position, LongAdder hits) {
            this.source = source;
            this.position = position;
            this.hits = hits;
        }

        @Override
        public void run() {
            hits.increment();
            latest = this;
        }

        /** A message about the statement. */
        Diagnostic diagnostic(String message) {
            return source.diagnostic(position, message);
        }
    }

    @Override
    public Counter counter(Source source, int position) {
        LongAdder hits = files.computeIfAbsent(source.name(), name -> new ConcurrentHashMap<>())
                .computeIfAbsent(source.line(position), line -> new LongAdder());
        return new Counter(source, position, hits);
    }

    /** The statement that started last, if any. The answer is exact only if a single thread runs the scripts. */
    @Nullable
    Counter latest() {
        return latest;
    }

    /** The counts so far, by file name and line, of all lines that hold a statement. */
    SortedMap<String, SortedMap<Integer, Long>> hits() {
        SortedMap<String, SortedMap<Integer, Long>> all = new TreeMap<>();
        files.forEach((file, counts) -> {
            SortedMap<Integer, Long> lines = new TreeMap<>();
            counts.forEach((line, count) -> lines.put(line, count.sum()));
            all.put(file, lines);
        });
        return all;
    }
}
