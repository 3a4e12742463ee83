package dev.quinteto.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MessageTest {
    private static final Translator SPANISH = Translator.of(Locale.forLanguageTag("es-AR"), List.of());

    @Test
    void onlyANumberInBracesIsAPlaceholder() {
        assertEquals(
                "'{' {} {x} 100% a {", Message.of("'{' {} {x} 100% {0} {", "a").toString());
    }

    @Test
    void anArgumentIsNeitherFilledInNorTranslated() {
        assertEquals("{1} y the end of the file", SPANISH.render("{0} and {1}", "{1}", "the end of the file"));
        assertEquals("1234567 y el final del archivo", SPANISH.render("{0} and {1}", 1234567, Messages.END_OF_FILE));
    }

    @Test
    void aMessageKeepsItsArgumentsAsTheyWere() {
        StringBuilder changing = new StringBuilder("a");
        Message message = Message.of("{0}", changing);
        changing.append('b');
        assertEquals("a", message.toString());
    }

    @Test
    void theEndOfTheFileIsKnownByIdentityAndNotByItsWords() {
        assertTrue(Spelling.suggest(Message.of("found {0}", Messages.END_OF_FILE), "x")
                .mentions(Messages.END_OF_FILE));
        assertFalse(Message.of("found {0}", "the end of the file").mentions(Messages.END_OF_FILE));
    }

    @Test
    void englishOpensNoCatalog() {
        Catalog untouchable = fileName -> {
            throw new AssertionError(fileName);
        };
        assertTrue(Translator.of(Locale.UK, List.of(untouchable)).isEnglish());
    }

    @Test
    void aCatalogCanBeWrappedAndCommentedAsGettextsToolsDo() throws IOException {
        String file = """
                msgid ""
                msgstr "Language: es\\n"

                # A "comment".
                msgid ""
                "a \\"b\\" "
                "c\\\\"
                msgstr "ñ\\n"
                "o"

                msgid "untranslated"
                msgstr ""
                """;
        assertEquals(Map.of("a \"b\" c\\", "ñ\no"), PoFile.read(new ByteArrayInputStream(file.getBytes(UTF_8))));
    }
}
