package dev.quinteto.core.run;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/** Counts how often statements start on each line. Any number of engines and threads can share one. */
public final class Coverage {
    private final Map<String, Map<Integer, Counter>> files = new ConcurrentHashMap<>();

    /** The count of one line. */
    public static final class Counter {
        private final LongAdder hits = new LongAdder();

        void hit() {
            hits.increment();
        }
    }

    Counter counter(String file, int line) {
        return files.computeIfAbsent(file, name -> new ConcurrentHashMap<>())
                .computeIfAbsent(line, number -> new Counter());
    }

    /** The counts so far, by file name and line, of all lines that hold a statement. */
    public SortedMap<String, SortedMap<Integer, Long>> hits() {
        SortedMap<String, SortedMap<Integer, Long>> all = new TreeMap<>();
        files.forEach((file, counters) -> {
            SortedMap<Integer, Long> lines = new TreeMap<>();
            counters.forEach((line, counter) -> lines.put(line, counter.hits.sum()));
            all.put(file, lines);
        });
        return all;
    }
}
