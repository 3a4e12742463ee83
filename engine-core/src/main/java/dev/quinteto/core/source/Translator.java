package dev.quinteto.core.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts messages into one human language. Making a translator reads files, so wait until it is needed. */
public final class Translator {
    public static final Translator ENGLISH = new Translator(Map.of());

    private final Map<String, String> translations;

    private Translator(Map<String, String> translations) {
        this.translations = translations;
    }

    /**
     * Reads the core's catalog and the given ones; for English it reads nothing. Only the locale's language counts,
     * and a language that has no translation gives English.
     */
    public static Translator of(Locale locale, Collection<? extends Catalog> catalogs) {
        if (locale.getLanguage().equals(Locale.ENGLISH.getLanguage())) {
            return ENGLISH;
        }
        String fileName = locale.getLanguage() + ".po";
        Map<String, String> translations = new HashMap<>(read(Translator.class.getResourceAsStream(fileName)));
        for (Catalog catalog : catalogs) {
            translations.putAll(read(catalog.openTranslations(fileName)));
        }
        return translations.isEmpty() ? ENGLISH : new Translator(translations);
    }

    /** Gives the language of a tag such as {@code es-MX} or a POSIX name such as {@code es_MX.UTF-8}, or else null. */
    public static @Nullable Locale localeNamed(String name) {
        // Plain loops, since this method runs at each start of the command line, and loading the regex classes is slow.
        String tag = name.strip();
        int end = 0;
        while (end < tag.length() && "-_.@".indexOf(tag.charAt(end)) < 0) {
            end++;
        }
        String language = tag.substring(0, end).toLowerCase(Locale.ROOT);
        if (language.equals("c") || language.equals("posix")) {
            return Locale.ENGLISH;
        }
        // The codes of languages have two or three letters, so a word such as "spanish" is a mistake.
        boolean isCode = language.length() == 2 || language.length() == 3;
        for (int i = 0; i < language.length(); i++) {
            isCode &= language.charAt(i) >= 'a' && language.charAt(i) <= 'z';
        }
        return isCode ? new Locale(language) : null;
    }

    private static Map<String, String> read(@Nullable InputStream file) {
        try (file) {
            return file == null ? Map.of() : PoFile.read(file);
        } catch (IOException unreadable) {
            // An error is being reported. Giving it in English is better than hiding it behind this failure.
            return Map.of();
        }
    }

    public boolean isEnglish() {
        return translations.isEmpty();
    }

    /** Translates a text that cannot be a {@link Message}, because it stands in an annotation. */
    public String lookUp(String english) {
        return translations.getOrDefault(english, english);
    }

    public String render(Message message) {
        return message.render(translations);
    }

    public String render(@Template String template, Object... arguments) {
        return render(Message.of(template, arguments));
    }
}
