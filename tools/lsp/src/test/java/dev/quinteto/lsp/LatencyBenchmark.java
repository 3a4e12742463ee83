package dev.quinteto.lsp;

import dev.quinteto.HostAccess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Times the server as an editor meets it, through pipes and JSON: from an edit of a script of 5,000 lines to its
 * diagnostics, and from a request for completion to the answer. The host is described, which makes for the most work.
 */
public final class LatencyBenchmark {
    private static final int LINES = 5_000;
    private static final int WARM_UP_ROUNDS = 30;
    private static final int ROUNDS = 20;

    /**
     * How to write a large script.
     *
     * @param function a function whose name has the first argument in it, and that calls the one with the second
     * @param typed a last statement, which a name completes
     */
    private record Subject(String language, String extension, String function, String typed) {
        String script() {
            StringBuilder script = new StringBuilder();
            for (int i = 0; i < LINES / function.lines().count(); i++) {
                script.append(function.formatted(i, Math.max(0, i - 1)));
            }
            return script.toString();
        }
    }

    private static final List<Subject> SUBJECTS = List.of(
            new Subject("Heza", "hz", """
                    block step%1$d(count)
                        data total = player.position.x
                        loop(1:count:1) as i
                            ?i > 2 and total < 100? as small
                                total = total + Abs(i) * step%2$d(count - 1)
                            end:small
                        end:i
                        walk(total)
                        -> total
                    end:step%1$d
                    """, "out -> %s"),
            new Subject("Hasya", "hsy", """
                    def step%1$d(count):
                        total = player.position.x
                        para i en rango(count):
                            si i > 2 y total < 100:
                                total = total + relu(i) * step%2$d(count - 1)
                            sino:
                                mostrar('skipped', i)
                        walk(total)
                        total += 1
                        retorno total
                    """, "mostrar(%s)"),
            new Subject("EnderLang", "edlg", """
                    enchantment_table emerald step%1$d(emerald count) {
                        emerald total = player.position.x;
                        note_block (emerald i = 1; i < count; i++) {
                            target (total < 100) hit {
                                total = total + diamond(i) * step%2$d(count - 1);
                            }
                        }
                        walk(total);
                        totem_undying(total);
                    }
                    """, "villager_offer(%s);"),
            new Subject("WardScript", "ward", """
                    step%1$d := func count: total:
                        total := player.position.x;
                        loop
                            if count == 0 then exit; end
                            if count > 2 && total < 100 then
                                total := total + bool(count) + step%2$d(count - 1);
                            end
                            walk(total);
                        end
                    end;
                    """, "present(%s);"),
            new Subject("DeVaNix", "dvx", """
                    int step%1$d(int count) {
                        int total = player.position.x
                        for i in 1..count {
                            if total < 100 {
                                total = total + length("ab") * step%2$d(count - 1)
                            }
                        }
                        walk(total)
                        return total
                    }
                    """, "write %s"));

    private LatencyBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("quinteto-latency");
        Path description = Game.engine(HostAccess.EXPORTED).describeHost(folder);
        System.out.println("| Milliseconds, median (worst) | Diagnostics | Completion |\n|---|--:|--:|");
        try (Editor editor = new Editor(folder)) {
            for (Subject subject : SUBJECTS) {
                measure(editor, subject);
            }
        } finally {
            Files.delete(description);
            Files.delete(folder);
        }
    }

    private static void measure(Editor editor, Subject subject) throws Exception {
        String script = subject.script();
        long[] diagnostics = new long[ROUNDS];
        long[] completion = new long[ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            String text = script + subject.typed.formatted("step" + Editor.CURSOR + (round + WARM_UP_ROUNDS) + "(1)");
            long start = System.nanoTime();
            List<String> errors =
                    editor.type("large." + subject.extension, text).diagnostics();
            long checked = System.nanoTime();
            List<String> names = editor.completions();
            long completed = System.nanoTime();
            if (!errors.isEmpty() || !names.contains("step499")) {
                throw new IllegalStateException("wrong answers in " + subject.language + ": " + errors + ", " + names);
            }
            if (round >= 0) {
                diagnostics[round] = checked - start;
                completion[round] = completed - checked;
            }
        }
        System.out.printf("| %s | %s | %s |%n", subject.language, summary(diagnostics), summary(completion));
    }

    private static String summary(long[] nanoseconds) {
        Arrays.sort(nanoseconds);
        return Math.round(nanoseconds[ROUNDS / 2] / 1e6) + " (" + Math.round(nanoseconds[ROUNDS - 1] / 1e6) + ")";
    }
}
