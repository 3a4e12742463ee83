package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.quinteto.core.engine.Engine;
import dev.quinteto.core.syntax.TokenKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.script.ScriptEngineFactory;

/** Keeps what the VS Code extension says about each language in step with the engine. It needs no Node. */
class VsCodeExtensionTest {
    private static final Path EXTENSION = Path.of("../editors/vscode");

    private static final Pattern GROUP_OF_WORDS = Pattern.compile("\\(([\\w|]+)\\)");
    private static final Pattern QUOTED_WORD = Pattern.compile("'(\\w+)'");

    /** A snippet's {@code ${1:text}} or {@code $1}, unless a backslash makes the dollar sign plain. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\\\)\\$(?:\\{(\\d):([^}]*)}|(\\d))");

    @EachLanguage
    void theGrammarHasJustTheWordsOfTheEngine(Dialect dialect) throws Exception {
        Set<String> highlighted = new TreeSet<>();
        JsonObject words =
                read(dialect, "grammar.json").getAsJsonObject("repository").getAsJsonObject("words");
        for (JsonElement rule : words.getAsJsonArray("patterns")) {
            Matcher group =
                    GROUP_OF_WORDS.matcher(rule.getAsJsonObject().get("match").getAsString());
            assertTrue(group.find(), rule.toString());
            highlighted.addAll(List.of(group.group(1).split("\\|")));
        }

        assertEquals(wordsOf(dialect), highlighted);
    }

    @EachLanguage
    void eachSnippetCompilesAsItIsInserted(Dialect dialect) throws IOException {
        Map<String, JsonElement> snippets = read(dialect, "snippets.json").asMap();

        assertFalse(snippets.isEmpty());
        snippets.forEach((name, snippet) -> {
            String code = inserted(snippet.getAsJsonObject().getAsJsonArray("body").asList().stream()
                    .map(JsonElement::getAsString)
                    .collect(Collectors.joining("\n")));
            assertEquals(List.of(), dialect.engine().check(code), name + "\n" + code);
        });
    }

    @EachLanguage
    void theCommentMarksHideCode(Dialect dialect) throws IOException {
        JsonObject marks = read(dialect, "configuration.json").getAsJsonObject("comments");
        String code = marks.get("lineComment").getAsString() + " ) (\n";
        if (marks.has("blockComment")) {
            List<JsonElement> block = marks.getAsJsonArray("blockComment").asList();
            code += block.get(0).getAsString() + " )\n( " + block.get(1).getAsString();
        }

        assertEquals(List.of(), dialect.engine().check(code));
    }

    @EachLanguage
    void theManifestHasTheEnginesVersionAndFileExtension(Dialect dialect) throws IOException {
        ScriptEngineFactory factory = dialect.engine().getFactory();
        JsonObject manifest = read(EXTENSION.resolve("package.json"));
        List<String> extensions = manifest.getAsJsonObject("contributes").getAsJsonArray("languages").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(language -> language.get("id").getAsString().equals(dialect.language()))
                .flatMap(language -> language.getAsJsonArray("extensions").asList().stream())
                .map(extension -> extension.getAsString().substring(1))
                .toList();

        // VS Code ignores the case of an extension, so it needs no second spelling such as .HZ.
        assertEquals(factory.getExtensions().subList(0, 1), extensions);
        assertEquals(factory.getEngineVersion(), manifest.get("version").getAsString());
    }

    /** The words that the lexer reserves, the keywords that the parser knows by their place, and the built-ins. */
    private static Set<String> wordsOf(Dialect dialect) throws ClassNotFoundException {
        Set<String> words =
                new TreeSet<>(((Engine) dialect.engine()).runner().language.words());
        for (Object kind : Class.forName("dev.quinteto." + dialect.language() + ".syntax.TokenType")
                .getEnumConstants()) {
            Matcher reserved =
                    QUOTED_WORD.matcher(((TokenKind) kind).description().toString());
            if (reserved.matches()) {
                words.add(reserved.group(1));
            }
        }
        if (dialect == Dialect.HEZA) {
            // Each keyword in lower case can be written in capitals too. The condition flag is a variable.
            words.addAll(words.stream()
                    .filter(word -> word.matches("[a-z]+") && !word.equals("condition"))
                    .map(word -> word.toUpperCase(Locale.ROOT))
                    .toList());
        }
        return words;
    }

    /** A snippet's text before anything is typed into it. */
    private static String inserted(String body) {
        Map<String, String> defaults = new HashMap<>();
        PLACEHOLDER
                .matcher(body)
                .results()
                .filter(placeholder -> placeholder.group(1) != null)
                .forEach(placeholder -> defaults.put(placeholder.group(1), placeholder.group(2)));
        return PLACEHOLDER
                .matcher(body)
                .replaceAll(placeholder -> Matcher.quoteReplacement(
                        placeholder.group(1) != null
                                ? placeholder.group(2)
                                : defaults.getOrDefault(placeholder.group(3), "")))
                .replace("\\$", "$");
    }

    private static JsonObject read(Dialect dialect, String file) throws IOException {
        return read(EXTENSION.resolve("languages").resolve(dialect.language()).resolve(file));
    }

    private static JsonObject read(Path file) throws IOException {
        return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    }
}
