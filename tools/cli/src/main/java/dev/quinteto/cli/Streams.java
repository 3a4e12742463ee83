package dev.quinteto.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quinteto.core.source.Translator;
import java.io.BufferedReader;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The three standard streams as text, and what is known of the terminal and the user behind them. */
class Streams {
    static final int INPUT = 0;
    static final int OUTPUT = 1;
    static final int ERROR = 2;

    private final InputStream inputBytes;
    private final OutputStream outputBytes;
    private final BufferedReader input;
    private final Printer output;
    private final Printer error;
    private UserLocale locale = UserLocale.ENGLISH;

    /** Streams that are no terminal. */
    Streams(InputStream in, OutputStream out, OutputStream err) {
        this(in, out, err, UTF_8, false);
    }

    private Streams(InputStream in, OutputStream out, OutputStream err, Charset charset, boolean watched) {
        inputBytes = in;
        outputBytes = out;
        input = new BufferedReader(new MarkedInput(in, charset));
        output = new Printer(out, charset, watched, null);
        error = new Printer(err, charset, true, output);
    }

    /** Bypasses {@code System.out}, which hides a failure to write, so that a script would print on for ever. */
    static Streams ofProcess() {
        FileOutputStream out = new FileOutputStream(FileDescriptor.out);
        OutputStream err = new FileOutputStream(FileDescriptor.err);
        Streams streams = new Streams(System.in, out, err, localCharset(), isTerminalOfProcess(OUTPUT)) {
            @Override
            boolean isTerminal(int stream) {
                return isTerminalOfProcess(stream);
            }

            @Override
            boolean outputIsPipe() {
                try {
                    // Files and disks have a position; pipes and sockets have none.
                    out.getChannel().position();
                    return false;
                } catch (IOException cannotSeek) {
                    return true;
                }
            }
        };
        streams.speak(UserLocale.of(
                System.getProperty("quinteto.locale"), System.getenv(), Locale.getDefault(Locale.Category.DISPLAY)));
        return streams;
    }

    InputStream inputBytes() {
        return inputBytes;
    }

    /** For a protocol, whose bytes must not pass through the locale's charset. */
    OutputStream outputBytes() {
        return outputBytes;
    }

    BufferedReader input() {
        return input;
    }

    Printer output() {
        return output;
    }

    Printer error() {
        return error;
    }

    /** Sets the language of everything that is reported from now on. */
    final void speak(UserLocale chosen) {
        locale = chosen;
    }

    Locale locale() {
        return locale.locale();
    }

    Translator translator() {
        return locale.translator();
    }

    boolean isTerminal(int stream) {
        return false;
    }

    boolean outputIsPipe() {
        return false;
    }

    /** Tells whether a stream is a terminal that understands escape sequences. */
    final boolean hasScreen(int stream) {
        return isTerminal(stream) && !"dumb".equals(System.getenv("TERM"));
    }

    boolean colours(int stream) {
        String refused = System.getenv("NO_COLOR");
        return hasScreen(stream) && (refused == null || refused.isEmpty());
    }

    /** The locale's charset; UTF-8 in place of ASCII, which is what Java makes of a locale that says nothing. */
    static Charset localCharset() {
        for (String key : List.of("stdout.encoding", "sun.stdout.encoding", "native.encoding")) {
            String name = System.getProperty(key);
            if (name != null && Charset.isSupported(name)) {
                return Charset.forName(name).equals(US_ASCII) ? UTF_8 : Charset.forName(name);
            }
        }
        return UTF_8;
    }

    /** Java only tells whether input and output both are a terminal. Linux tells it of each stream. */
    private static boolean isTerminalOfProcess(int stream) {
        try {
            String device =
                    Files.readSymbolicLink(Path.of("/proc/self/fd/" + stream)).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException notLinux) {
            return isInteractive();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17, and again on 25.
    private static boolean isInteractive() {
        try {
            // Java 22 to 24 have a console even without a terminal.
            return System.console() != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(System.console());
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
