package dev.quinteto.cli;

import java.io.IOException;

/** What a command line asks for. */
interface Command {
    /** Gives the exit code. */
    int execute(Streams streams) throws Refusal, IOException;
}
