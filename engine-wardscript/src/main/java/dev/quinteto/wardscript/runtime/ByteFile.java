package dev.quinteto.wardscript.runtime;

import dev.quinteto.core.vm.run.Run;

/** What a file node stands for. */
sealed interface ByteFile permits ByteFile.Standard, DiskFile {
    boolean canRead();

    boolean canWrite();

    /** Takes at most so many bytes, up to and including an LF. */
    byte[] readLine(Run run, int most);

    void write(Run run, byte[] bytes);

    /** Gives false if it was closed already. */
    boolean close(Run run);

    enum Standard implements ByteFile {
        INPUT,
        OUTPUT,
        ERROR_OUTPUT;

        @Override
        public boolean canRead() {
            return this == INPUT;
        }

        @Override
        public boolean canWrite() {
            return this != INPUT;
        }

        @Override
        public byte[] readLine(Run run, int most) {
            return ByteInput.of(run).readLine(run, most);
        }

        @Override
        public void write(Run run, byte[] bytes) {
            if (this == OUTPUT) {
                ByteOutput.print(run, bytes);
            } else {
                ByteOutput.printError(run, bytes);
            }
        }

        @Override
        public boolean close(Run run) {
            return true;
        }
    }
}
