package dev.quinteto;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.quinteto.spi.EngineOptions;
import dev.quinteto.spi.EngineProvider;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Makes engines.
 *
 * <pre>{@code
 * QuintetoEngine engine = Quinteto.builder("hasya").limits(Limits.untrusted()).build();
 * }</pre>
 */
public final class Quinteto {
    private Quinteto() {}

    /**
     * Starts an engine of a language. It is looked for beside this class, beside the calling class, and under the
     * thread's context class loader, in that order.
     *
     * @param language a name such as {@code "hasya"}
     * @throws IllegalArgumentException if no such language is installed; the message lists those that are
     */
    public static Builder builder(String language) {
        return new Builder(EngineFinder.byName(requireNonNull(language, "language")));
    }

    /**
     * Starts an engine of the language that a file's extension stands for, in upper or lower case. The file is not
     * read, and need not exist. The language is looked for as by {@link #builder(String)}.
     *
     * @throws IllegalArgumentException if no installed language has the extension; the message lists theirs
     */
    public static Builder builderFor(Path file) {
        return new Builder(EngineFinder.byExtension(requireNonNull(file, "file")));
    }

    /**
     * The settings of an engine. What is set here wins over context attributes and system properties. A builder is
     * for one thread, and can build any number of engines. An engine flushes its streams and never closes them.
     */
    public static final class Builder {
        private final EngineProvider provider;
        private @Nullable Reader input;
        private @Nullable Writer output;
        private @Nullable Writer errorOutput;
        private @Nullable Path files;
        private Limits limits = Limits.defaults();
        private @Nullable HostAccess hostAccess;
        private @Nullable Boolean exactDecimals;
        private @Nullable Boolean library;
        private @Nullable Long seed;
        private @Nullable Clock clock;
        private @Nullable Console console;
        private @Nullable Locale locale;

        private Builder(EngineProvider provider) {
            this.provider = provider;
        }

        /** Sets what scripts read. The default is {@code System.in}. */
        public Builder input(Reader reader) {
            input = requireNonNull(reader, "reader");
            return this;
        }

        /** Sets what scripts read, as UTF-8. */
        public Builder input(InputStream stream) {
            return input(new InputStreamReader(requireNonNull(stream, "stream"), UTF_8));
        }

        /** Sets where scripts print. The default is {@code System.out}. */
        public Builder output(Writer writer) {
            output = requireNonNull(writer, "writer");
            return this;
        }

        /** Sets where scripts print, as UTF-8. */
        public Builder output(OutputStream stream) {
            return output(new OutputStreamWriter(requireNonNull(stream, "stream"), UTF_8));
        }

        /** Sets the scripts' error stream. The default is {@code System.err}. Failures are thrown, not printed. */
        public Builder errorOutput(Writer writer) {
            errorOutput = requireNonNull(writer, "writer");
            return this;
        }

        /** Sets the scripts' error stream, as UTF-8. */
        public Builder errorOutput(OutputStream stream) {
            return errorOutput(new OutputStreamWriter(requireNonNull(stream, "stream"), UTF_8));
        }

        /** Grants scripts one directory, of any file system, for files and imports. By default they have none. */
        public Builder files(Path directory) {
            files = requireNonNull(directory, "directory");
            return this;
        }

        /** Bounds each run. A limit that is left unset there can still come from an attribute or a property. */
        public Builder limits(Limits limits) {
            this.limits = requireNonNull(limits, "limits");
            return this;
        }

        /** Chooses which members of Java objects scripts can use. The default is {@link HostAccess#PUBLIC}. */
        public Builder hostAccess(HostAccess hostAccess) {
            this.hostAccess = requireNonNull(hostAccess, "hostAccess");
            return this;
        }

        /**
         * Makes arithmetic on the host's {@code BigDecimal}s exact, as {@code quinteto.decimals=exact} does. By default they
         * are computed with as floats.
         */
        public Builder exactDecimals(boolean exact) {
            exactDecimals = exact;
            return this;
        }

        /**
         * Gives scripts a few functions for numbers and containers, such as {@code sqrt} and {@code newMap}, as
         * {@code quinteto.library=true} does. They hide no name of a script or of the host. By default scripts lack them.
         */
        public Builder library(boolean available) {
            library = available;
            return this;
        }

        /** Makes the engine's random numbers repeat from one engine to the next. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** Sets the date, time and zone that scripts see. Timeouts do not use it. */
        public Builder clock(Clock clock) {
            this.clock = requireNonNull(clock, "clock");
            return this;
        }

        /** Replaces sleeping, keys, screen clearing and speech. */
        public Builder console(Console console) {
            this.console = requireNonNull(console, "console");
            return this;
        }

        /**
         * Chooses the language of error messages: Spanish for a locale whose language is {@code es}, and otherwise
         * English, which is the default. It changes neither how scripts read numbers nor how they print them.
         */
        public Builder locale(Locale locale) {
            this.locale = requireNonNull(locale, "locale");
            return this;
        }

        /**
         * Makes a new engine, with empty Bindings and no global scope.
         *
         * @throws IllegalStateException if classes of the engine are missing, or are of different releases
         */
        public QuintetoEngine build() {
            try {
                return provider.getScriptEngine(new EngineOptions(
                        input,
                        output,
                        errorOutput,
                        files,
                        limits,
                        hostAccess,
                        exactDecimals,
                        library,
                        seed,
                        clock,
                        console,
                        locale));
            } catch (LinkageError e) {
                throw new IllegalStateException(
                        provider.getEngineName() + " cannot be loaded: " + e
                                + ". Keep all of Quinteto's classes, and use one version of its jars",
                        e);
            }
        }
    }
}
