package dev.quinteto.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quinteto.core.library.LibraryFunction;
import dev.quinteto.core.source.PoFile;
import dev.quinteto.core.source.Translator;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Reads the signatures and the help of a language's built-ins. They are in the folder {@code builtins}, in the format
 * of a host's description, beside the translations of the help.
 */
final class BuiltIns {
    // Types that the server looks for by name, in a language that has them.
    static final String TEXT = "text";
    static final String LIST = "list";
    static final String ANY = "any";

    private static final String FOLDER = "builtins/";

    private BuiltIns() {}

    /** Empty for a language that has no such file. */
    static Description of(String language, Locale locale) {
        String fileName = FOLDER + language + ".json";
        try (InputStream json = BuiltIns.class.getResourceAsStream(fileName)) {
            return json == null
                    ? Description.EMPTY
                    : new DescriptionReader(fileName, translations(locale))
                            .read(new String(json.readAllBytes(), UTF_8));
        } catch (IOException | DescriptionException e) {
            throw new IllegalStateException("the resource " + fileName + " is damaged", e);
        }
    }

    /** Adds the library's functions, none of which hides a name of the language. */
    static Description withLibrary(Description own, Translator translator) {
        Map<String, List<Description.Entry>> names = new TreeMap<>(own.names());
        for (LibraryFunction function : LibraryFunction.values()) {
            names.putIfAbsent(function.spelling, List.of(LibraryHelp.describe(function, translator)));
        }
        return new Description(names, own.types(), true);
    }

    static Map<String, String> translations(Locale locale) throws IOException {
        try (InputStream file = BuiltIns.class.getResourceAsStream(FOLDER + locale.getLanguage() + ".po")) {
            return file == null ? Map.of() : PoFile.read(file);
        }
    }
}
