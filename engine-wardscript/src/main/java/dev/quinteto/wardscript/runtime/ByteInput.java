package dev.quinteto.wardscript.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quinteto.core.vm.io.Input;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.WeakIdentityMap;
import java.io.ByteArrayOutputStream;
import java.io.Reader;

/** A reader's text as UTF-8. The rest of a character that one run has begun is there for the next. */
final class ByteInput {
    private byte[] character = {};
    private int taken;

    private static final class OfReaders {
        final WeakIdentityMap<Reader, ByteInput> byReader = new WeakIdentityMap<>();
    }

    private ByteInput() {}

    static ByteInput of(Run run) {
        Reader reader = run.context.getReader();
        return reader == null
                ? new ByteInput()
                : run.runner.service(OfReaders.class, OfReaders::new).byReader.putIfAbsent(reader, new ByteInput());
    }

    /** Takes at most so many bytes, up to and including an LF. They are charged as they come. */
    byte[] readLine(Run run, int most) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int next = 0;
        while (next != '\n' && line.size() < most && hasMore(run)) {
            run.allocate(2);
            next = character[taken++];
            line.write(next);
        }
        return line.toByteArray();
    }

    private boolean hasMore(Run run) {
        if (taken == character.length) {
            int codePoint = run.input().read();
            if (codePoint == Input.END) {
                return false;
            }
            character = Character.toString(codePoint).getBytes(UTF_8);
            taken = 0;
        }
        return true;
    }
}
