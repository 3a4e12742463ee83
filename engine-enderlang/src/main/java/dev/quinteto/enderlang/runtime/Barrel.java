package dev.quinteto.enderlang.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.typed.Allocator;
import dev.quinteto.core.vm.run.Run;
import java.util.ArrayList;
import java.util.List;

/** The file operations. Each opens its file and closes it again. */
public final class Barrel {
    private Barrel() {}

    @Op
    public static void write(Run run, Text name, Text contents, boolean append) {
        run.files().writeText(name.toString(run), contents.toString(run), append);
    }

    @Op
    public static Text read(Run run, Text name) {
        return Text.of(run, run.files().readText(name.toString(run)));
    }

    @Op
    public static Object[] lines(Run run, Text name) {
        List<Text> lines = new ArrayList<>();
        run.files().readText(name.toString(run)).lines().forEach(line -> {
            run.step();
            lines.add(Text.of(run, line));
        });
        return lines.toArray(Allocator.references(run, lines.size()));
    }

    @Op
    public static boolean exists(Run run, Text name) {
        return run.files().isReadable(name.toString(run));
    }
}
