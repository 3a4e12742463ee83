package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.vm.run.Resource;
import dev.quinteto.core.vm.run.Run;
import java.util.Arrays;

/**
 * Decodes the bytes that a run writes to one of its two writers. A character's bytes can come from separate calls, so
 * an unfinished one is held back, until another byte or the end of the run cuts it short.
 */
final class ByteOutput {
    private static final byte[] NONE = {};

    private final boolean isError;
    private byte[] unfinished = NONE;

    private static final class Both implements Resource {
        final ByteOutput output = new ByteOutput(false);
        final ByteOutput errorOutput = new ByteOutput(true);

        @Override
        public void close(Run run) {
            output.finish(run);
            errorOutput.finish(run);
        }
    }

    private ByteOutput(boolean isError) {
        this.isError = isError;
    }

    static void print(Run run, byte[] bytes) {
        streams(run).output.write(run, bytes);
    }

    static void printError(Run run, byte[] bytes) {
        streams(run).errorOutput.write(run, bytes);
    }

    /** A callback writes to the streams of the run that it is nested in. */
    private static Both streams(Run run) {
        Run owner = run;
        for (Run outer = run.parent(); outer != null && outer.context == run.context; outer = outer.parent()) {
            owner = outer;
        }
        return owner.resource(Both.class, Both::new);
    }

    private void write(Run run, byte[] bytes) {
        byte[] all = bytes;
        if (unfinished.length > 0) {
            all = Arrays.copyOf(unfinished, unfinished.length + bytes.length);
            System.arraycopy(bytes, 0, all, unfinished.length, bytes.length);
        }
        int end = Bytes.startOfUnfinished(all, all.length);
        emit(run, all, end);
        unfinished = end == all.length ? NONE : Arrays.copyOfRange(all, end, all.length);
    }

    private void finish(Run run) {
        emit(run, unfinished, unfinished.length);
    }

    private void emit(Run run, byte[] bytes, int length) {
        if (length > 0) {
            (isError ? run.errorOutput() : run.output()).print(Bytes.decode(run, bytes, length));
        }
    }
}
