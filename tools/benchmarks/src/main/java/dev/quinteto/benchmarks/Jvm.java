package dev.quinteto.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How the JVMs that are measured get started. */
final class Jvm {
    private Jvm() {}

    static String executable() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The options of a trial's JVM. Without a pre-touched heap, page faults make allocation look many times slower. */
    static List<String> options(int heapMegabytes) {
        List<String> options = new ArrayList<>(
                List.of("-Xms" + heapMegabytes + "m", "-Xmx" + heapMegabytes + "m", "-XX:+AlwaysPreTouch"));
        options.addAll(engineSettings());
        return options;
    }

    /** This JVM's {@code quinteto.*} properties, as options, so that a whole run can have a limit or a mode. */
    static List<String> engineSettings() {
        return System.getProperties().stringPropertyNames().stream()
                .filter(key -> key.startsWith("quinteto."))
                .sorted()
                .map(key -> "-D" + key + "=" + System.getProperty(key))
                .toList();
    }
}
