package dev.quinteto.core.vm.settings;

import dev.quinteto.HostAccess;
import dev.quinteto.Limits;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Limit;
import dev.quinteto.core.limits.Quota;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.vm.scope.Context;
import dev.quinteto.core.vm.scope.Namespace;
import dev.quinteto.spi.EngineOptions;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** Finds an engine's settings: the builder wins over a context attribute, and that over a system property. */
public final class SettingsReader {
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

    /** Settings, and what shows that they still hold: the context's stamp, and the system properties as they were. */
    private record Snapshot(
            Settings settings, Object stamp, int propertyCount, List<String> keys, List<String> values) {
        boolean holds(@Nullable Object stampNow) {
            boolean same = stampNow == stamp && System.getProperties().size() == propertyCount;
            return same && (keys.isEmpty() || propertiesHold());
        }

        private boolean propertiesHold() {
            for (int i = 0; i < keys.size(); i++) {
                if (!values.get(i).equals(System.getProperty(keys.get(i)))) {
                    return false;
                }
            }
            return true;
        }

        /** For a snapshot that {@link #holds}: tells whether a look at each key finds that none is set. */
        boolean isStillBlank() {
            for (int i = 0; i < KEYS.size(); i++) {
                if (System.getProperty(KEYS.get(i)) != null) {
                    return false;
                }
            }
            return stamp == Namespace.NO_SETTINGS;
        }
    }

    private final EngineOptions options;
    private @Nullable Snapshot snapshot;

    public SettingsReader(EngineOptions options) {
        this.options = options;
    }

    /**
     * Looking up every key would take longer than a whole call from Java. So unless {@code afresh}, the last answer is
     * reused while no attribute has changed, nor any property that it used, nor the number of properties.
     */
    public Settings read(ScriptContext context, boolean afresh) {
        Object stamp = context instanceof Context own ? own.settingsStamp(KEYS, afresh) : null;
        Snapshot last = snapshot;
        if (last != null && last.holds(stamp) && (!afresh || last.isStillBlank())) {
            return last.settings();
        }
        int propertyCount = System.getProperties().size();
        Lookup lookup = new Lookup(stamp == Namespace.NO_SETTINGS ? null : context);
        Settings settings = lookup.settings();
        snapshot = stamp == null ? null : new Snapshot(settings, stamp, propertyCount, lookup.keys, lookup.values);
        return settings;
    }

    private final class Lookup {
        private final @Nullable ScriptContext context;

        // The system properties that were found.
        final List<String> keys = new ArrayList<>();
        final List<String> values = new ArrayList<>();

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
            String property = value == null ? System.getProperty(key) : null;
            if (property == null) {
                return value;
            }
            keys.add(key);
            values.add(property);
            return property;
        }
    }

    private static ScriptError malformed(String key, String wanted, Object value) {
        return new ScriptError(
                "the setting " + key + " must be " + wanted + ", but is " + Messages.quote(value.toString()));
    }
}
