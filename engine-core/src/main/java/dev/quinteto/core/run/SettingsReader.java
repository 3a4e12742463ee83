package dev.quinteto.core.run;

import dev.quinteto.HostAccess;
import dev.quinteto.Limits;
import dev.quinteto.core.scope.Context;
import dev.quinteto.core.source.Messages;
import dev.quinteto.spi.EngineOptions;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** Finds an engine's settings: the builder wins over a context attribute, and that over a system property. */
final class SettingsReader {
    private static final String MODE = "quinteto.mode";
    private static final String FILES = "quinteto.files";
    private static final String HOST_ACCESS = "quinteto.hostAccess";
    private static final String SEED = "quinteto.seed";
    private static final List<String> KEYS = List.of(
            MODE,
            FILES,
            HOST_ACCESS,
            SEED,
            Limit.STEPS.key(),
            Limit.TIME.key(),
            Limit.CALL_DEPTH.key(),
            Limit.ALLOCATION.key(),
            Limit.OUTPUT.key());

    /** Settings that owe nothing to attributes, and how many system properties there were when they were read. */
    private record Snapshot(Settings settings, int propertyCount) {}

    private final EngineOptions options;
    private @Nullable Snapshot snapshot;

    SettingsReader(EngineOptions options) {
        this.options = options;
    }

    /**
     * Looking up every key would take longer than a whole call from Java. So unless {@code afresh}, the last answer is
     * reused while the context has no settings and no system property has been added or removed.
     */
    Settings read(ScriptContext context, boolean afresh) {
        boolean noAttributes = context instanceof Context own && own.surelyHasNoSettings(KEYS);
        int propertyCount = System.getProperties().size();
        Snapshot last = snapshot;
        if (noAttributes && !afresh && last != null && last.propertyCount() == propertyCount) {
            return last.settings();
        }
        Lookup lookup = new Lookup(noAttributes ? null : context);
        Settings settings = lookup.settings();
        snapshot = noAttributes && !lookup.foundProperty ? new Snapshot(settings, propertyCount) : null;
        return settings;
    }

    private final class Lookup {
        private final @Nullable ScriptContext context;
        boolean foundProperty;

        Lookup(@Nullable ScriptContext context) {
            this.context = context;
        }

        Settings settings() {
            HostAccess access = options.hostAccess();
            return new Settings(
                    quota(options.limits()),
                    choice(MODE, Mode.AUTO, Mode.INTERPRET, Mode.COMPILE),
                    access != null ? access : choice(HOST_ACCESS, HostAccess.PUBLIC, HostAccess.EXPORTED),
                    options.files() != null ? options.files() : directory(),
                    options.seed() != null ? options.seed() : number(SEED, Long.MIN_VALUE));
        }

        private Quota quota(Limits built) {
            OptionalLong timeout = built.timeout().isPresent()
                    ? OptionalLong.of(built.timeout().get().toMillis())
                    : OptionalLong.empty();
            OptionalLong depth = built.maxCallDepth().isPresent()
                    ? OptionalLong.of(built.maxCallDepth().getAsInt())
                    : OptionalLong.empty();
            return new Quota(
                    limit(Limit.STEPS, built.maxSteps(), Quota.UNLIMITED),
                    limit(Limit.TIME, timeout, Quota.UNLIMITED),
                    (int) Math.min(limit(Limit.CALL_DEPTH, depth, Quota.DEFAULT_CALL_DEPTH), Integer.MAX_VALUE - 1),
                    limit(Limit.ALLOCATION, built.maxAllocatedBytes(), Quota.UNLIMITED),
                    limit(Limit.OUTPUT, built.maxOutputChars(), Quota.UNLIMITED));
        }

        private long limit(Limit limit, OptionalLong built, long otherwise) {
            Long value = built.isPresent() ? Long.valueOf(built.getAsLong()) : number(limit.key(), 0);
            return value == null ? otherwise : Math.min(value, Quota.UNLIMITED);
        }

        private @Nullable Long number(String key, long least) {
            Object value = find(key);
            if (value == null) {
                return null;
            }
            String wanted = least == 0 ? "a whole number of 0 or more" : "a whole number";
            long number;
            try {
                number = new BigDecimal(value.toString().strip()).longValueExact();
            } catch (NumberFormatException | ArithmeticException e) {
                throw malformed(key, wanted, value);
            }
            if (number < least) {
                throw malformed(key, wanted, value);
            }
            return number;
        }

        @SafeVarargs
        private <E extends Enum<E>> E choice(String key, E usual, E... others) {
            Object value = find(key);
            if (value == null || usual.name().equalsIgnoreCase(value.toString().strip())) {
                return usual;
            }
            StringBuilder wanted = new StringBuilder(usual.name());
            for (E other : others) {
                if (other.name().equalsIgnoreCase(value.toString().strip())) {
                    return other;
                }
                wanted.append(" or ").append(other.name());
            }
            throw malformed(key, wanted.toString().toLowerCase(Locale.ROOT), value);
        }

        private @Nullable Path directory() {
            Object value = find(FILES);
            if (value == null || value instanceof Path) {
                return (Path) value;
            }
            // An empty name would grant the working directory by accident.
            if (!(value instanceof CharSequence || value instanceof File)
                    || value.toString().isBlank()) {
                throw malformed(FILES, "a directory", value);
            }
            try {
                return Path.of(value.toString());
            } catch (InvalidPathException e) {
                throw malformed(FILES, "a directory", value);
            }
        }

        private @Nullable Object find(String key) {
            Object value = context == null ? null : context.getAttribute(key);
            if (value == null) {
                value = System.getProperty(key);
                foundProperty |= value != null;
            }
            return value;
        }
    }

    private static ScriptError malformed(String key, String wanted, Object value) {
        return new ScriptError(
                "the setting " + key + " must be " + wanted + ", but is " + Messages.quote(value.toString()));
    }
}
