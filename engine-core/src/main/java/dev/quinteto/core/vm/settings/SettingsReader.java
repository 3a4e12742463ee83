package dev.quinteto.core.vm.settings;

import dev.quinteto.HostAccess;
import dev.quinteto.Limits;
import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Limit;
import dev.quinteto.core.limits.Quota;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Translator;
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
import java.util.Properties;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * Finds the settings for one run: the builder wins over a context attribute, and that over a system property. Each key is
 * looked up for each run, since no API tells when a property has changed.
 *
 * <p>A call from Java has no context of its own. Its attributes are those of the Bindings in which the function was defined,
 * then those of the Bindings that made the callback, interface or task, and then the default context's outer scopes.
 */
public final class SettingsReader {
    private static final String KEY_PREFIX = "quinteto.";

    private static final String MODE = "quinteto.mode";
    private static final String FILES = "quinteto.files";
    private static final String HOST_ACCESS = "quinteto.hostAccess";
    private static final String DECIMALS = "quinteto.decimals";
    private static final String LIBRARY = "quinteto.library";
    private static final String SEED = "quinteto.seed";
    private static final String LOCALE = "quinteto.locale";

    private enum DecimalMode {
        FLOAT,
        EXACT
    }

    /** Every key that {@link #read()} looks up. */
    private static final List<String> KEYS = allKeys();

    private enum Switch {
        FALSE,
        TRUE
    }

    private final EngineOptions options;
    private final Properties properties;

    /** Null if the context is known to hold no setting. */
    private final @Nullable ScriptContext context;

    /** The Bindings that defined the called function; null if there are none, or if they add no setting. */
    private final @Nullable Namespace definitionScope;

    /** The Bindings that made the callback, interface or task; null unless they differ from the context's engine scope. */
    private final @Nullable Namespace creationScope;

    private SettingsReader(
            EngineOptions options,
            ScriptContext context,
            @Nullable Namespace definitionScope,
            @Nullable Namespace creationScope) {
        this.options = options;
        this.properties = System.getProperties();
        this.context = context instanceof Context own && own.lacksSettings(KEYS) ? null : context;
        this.creationScope = creationScope == null || creationScope.isEngineScopeOf(context) ? null : creationScope;
        boolean addsNothing = definitionScope == null
                || !definitionScope.mayHoldSettings()
                || (creationScope != null
                        ? definitionScope == creationScope
                        : definitionScope.isEngineScopeOf(context));
        this.definitionScope = addsNothing ? null : definitionScope;
    }

    private SettingsReader(EngineOptions options) {
        this.options = options;
        this.properties = new Properties();
        this.context = null;
        this.definitionScope = null;
        this.creationScope = null;
    }

    private static List<String> allKeys() {
        List<String> keys = new ArrayList<>();
        for (Limit limit : Limit.values()) {
            keys.add(limit.key());
        }
        keys.addAll(List.of(MODE, FILES, HOST_ACCESS, DECIMALS, LIBRARY, SEED, LOCALE));
        return List.copyOf(keys);
    }

    /** The settings of the builder alone, which hold for as long as no attribute or property is set. */
    public static Settings ofBuilder(EngineOptions options) {
        return new SettingsReader(options).read();
    }

    /** Tells whether a key of some Bindings is reserved for settings, which no script may see. */
    public static boolean isKey(String name) {
        return name.startsWith(KEY_PREFIX);
    }

    /**
     * Gives the settings in force now, or throws a {@link ScriptError} for a malformed value.
     * @param ofBuilder what {@link #ofBuilder} gives for these options
     * @param definitionScope the namespace in which the function that is called was defined, if one is called
     * @param creationScope the namespace that made the callback, interface or task, if one is called
     */
    public static Settings read(
            EngineOptions options,
            Settings ofBuilder,
            ScriptContext context,
            @Nullable Namespace definitionScope,
            @Nullable Namespace creationScope) {
        SettingsReader reader = new SettingsReader(options, context, definitionScope, creationScope);
        return reader.findsAnyKey() ? reader.read() : ofBuilder;
    }

    private boolean findsAnyKey() {
        for (int i = 0; i < KEYS.size(); i++) {
            if (find(KEYS.get(i)) != null) {
                return true;
            }
        }
        return false;
    }

    /** Finds the locale alone, in which the other settings are to be reported if they are malformed. */
    public static Locale localeOrEnglish(EngineOptions options, ScriptContext context) {
        try {
            return new SettingsReader(options, context, null, null).locale();
        } catch (RuntimeException malformed) {
            return Locale.ENGLISH;
        }
    }

    private Settings read() {
        HostAccess access = options.hostAccess();
        Boolean exact = options.exactDecimals();
        Boolean library = options.library();
        return new Settings(
                quota(options.limits()),
                choice(MODE, Mode.AUTO, Mode.INTERPRET, Mode.COMPILE),
                access != null ? access : choice(HOST_ACCESS, HostAccess.PUBLIC, HostAccess.EXPORTED),
                exact != null ? exact : choice(DECIMALS, DecimalMode.FLOAT, DecimalMode.EXACT) == DecimalMode.EXACT,
                library != null ? library : choice(LIBRARY, Switch.FALSE, Switch.TRUE) == Switch.TRUE,
                options.files() != null ? options.files() : directory(),
                options.seed() != null ? options.seed() : number(SEED, Long.MIN_VALUE),
                locale());
    }

    private Locale locale() {
        if (options.locale() != null) {
            return options.locale();
        }
        Object value = find(LOCALE);
        if (value == null || value instanceof Locale) {
            return value == null ? Locale.ENGLISH : (Locale) value;
        }
        Locale named = Translator.localeNamed(value.toString());
        if (named == null) {
            throw malformed(LOCALE, Message.of("a locale such as en or es"), value);
        }
        return named;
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
                limit(Limit.OUTPUT, built.maxOutputChars(), Quota.UNLIMITED),
                limit(Limit.RETENTION, built.maxRetainedBytes(), Quota.UNLIMITED));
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
        Message wanted = least == 0 ? Message.of("a whole number of 0 or more") : Message.of("a whole number");
        long number;
        try {
            number = value instanceof Long || value instanceof Integer
                    ? ((Number) value).longValue()
                    : new BigDecimal(value.toString().strip()).longValueExact();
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
        List<String> names = new ArrayList<>(List.of(usual.name().toLowerCase(Locale.ROOT)));
        for (E other : others) {
            if (other.name().equalsIgnoreCase(value.toString().strip())) {
                return other;
            }
            names.add(other.name().toLowerCase(Locale.ROOT));
        }
        throw malformed(key, Messages.join("{0} or {1}", names), value);
    }

    private @Nullable Path directory() {
        Object value = find(FILES);
        if (value == null || value instanceof Path) {
            return (Path) value;
        }
        // An empty name would grant the working directory by accident.
        if (!(value instanceof CharSequence || value instanceof File)
                || value.toString().isBlank()) {
            throw malformed(FILES, Message.of("a directory"), value);
        }
        try {
            return Path.of(value.toString());
        } catch (InvalidPathException e) {
            throw malformed(FILES, Message.of("a directory"), value);
        }
    }

    private @Nullable Object find(String key) {
        Object value = definitionScope == null ? null : definitionScope.setting(key);
        if (value == null) {
            value = attribute(key);
        }
        return value != null ? value : properties.getProperty(key);
    }

    private @Nullable Object attribute(String key) {
        if (creationScope == null) {
            return context == null ? null : context.getAttribute(key);
        }
        Object value = creationScope.setting(key);
        return value != null || context == null ? value : Namespace.outerSetting(context, key);
    }

    private static ScriptError malformed(String key, Message wanted, Object value) {
        return new ScriptError(
                "the setting {0} must be {1}, but is {2}", key, wanted, Messages.quote(value.toString()));
    }
}
