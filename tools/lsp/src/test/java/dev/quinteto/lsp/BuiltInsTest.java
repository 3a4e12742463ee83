package dev.quinteto.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.Quinteto;
import dev.quinteto.core.engine.Engine;
import dev.quinteto.enderlang.check.BuiltInChecker;
import dev.quinteto.enderlang.check.BuiltInMembers;
import dev.quinteto.harness.Languages;
import dev.quinteto.testing.Catalogs;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInsTest {
    private static final List<String> LANGUAGES = List.of("heza", "hasya", "enderlang", "wardscript", "devanix");

    private static Description builtIns(String language) {
        return BuiltIns.of(language, Locale.ENGLISH);
    }

    private static void assertDescribed(String language, Collection<String> names) {
        Set<String> missing = new TreeSet<>(names);
        missing.removeAll(builtIns(language).names().keySet());
        assertEquals(Set.of(), missing, language);
    }

    private static void assertMembers(String language, String type, Collection<String> members) {
        assertEquals(
                new TreeSet<>(members), builtIns(language).type(type).members().keySet(), type);
    }

    @Test
    void everyBuiltInNameIsDescribed() {
        assertDescribed("heza", dev.quinteto.heza.runtime.BuiltIn.spellings());
        assertDescribed(
                "hasya",
                Stream.of(dev.quinteto.hasya.runtime.BuiltIn.values())
                        .map(builtIn -> builtIn.spelling())
                        .toList());
        assertDescribed("enderlang", BuiltInChecker.NAMES);
        assertDescribed("wardscript", dev.quinteto.wardscript.runtime.BuiltIns.names());
        assertDescribed("devanix", dev.quinteto.devanix.check.BuiltIn.NAMES);
    }

    @Test
    void nothingElseIsDescribed() {
        for (String language : LANGUAGES) {
            Set<String> extra = new TreeSet<>(builtIns(language).names().keySet());
            extra.removeAll(
                    Set.copyOf(Languages.words(Quinteto.builder(language).build())));
            assertEquals(Set.of(), extra, language);
        }
    }

    /** The REPL lists the members of live values, and so is an independent witness. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            heza       | any            | data v = 1
            hasya      | list           | v = [1]
            hasya      | text           | v = 'a'
            enderlang  | book           | book v;
            enderlang  | book_and_quill | sign v;
            enderlang  | banner_pattern | banner_pattern emerald v;
            enderlang  | compass        | egg compass v;
            enderlang  | pumpkin        | egg pumpkin v;
            wardscript | file           | v := import("file");
            wardscript | File           | v := import("file").stdin;
            wardscript | number         | v := import("number");
            wardscript | Number         | v := import("number").Number(1);
            wardscript | Division       | v := import("number").divmod(7, 2);
            wardscript | string         | v := import("string");
            wardscript | String         | v := import("string").String("a");
            """)
    void everyBuiltInMemberIsDescribed(String language, String type, String script) throws Exception {
        Engine engine = (Engine) Quinteto.builder(language).build();
        engine.eval(script);
        assertMembers(language, type, Languages.members(engine, List.of("v")));
    }

    @Test
    void theBarrelsMembersAreDescribed() {
        assertMembers("enderlang", "barrel", BuiltInMembers.OF_BARREL);
    }

    @Test
    void everyEntryHasHelpInBothLanguages() throws IOException {
        Set<String> lines = new TreeSet<>();
        for (String language : LANGUAGES) {
            Description builtIns = builtIns(language);
            Stream.concat(
                            Stream.of(builtIns.names()),
                            builtIns.types().values().stream().map(Description.Type::members))
                    .flatMap(names -> names.values().stream())
                    .flatMap(List::stream)
                    .forEach(entry -> lines.add(entry.help()));
        }
        assertEquals(List.of(), Catalogs.differences(lines, BuiltIns.translations(Locale.forLanguageTag("es"))));
    }

    @Test
    void theServersOwnMessagesAreTranslated() throws Exception {
        Catalogs.assertComplete(LspCatalog.class);
    }
}
