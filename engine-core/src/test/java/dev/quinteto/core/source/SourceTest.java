package dev.quinteto.core.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.core.error.ScriptError;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
    @Test
    void everyKindOfLineEndCountsOnce() {
        Source source = new Source("s", "\uFEFFa\r\nb\rc\nd");
        assertEquals("a\nb\nc\nd", source.text());
        assertEquals(4, source.line(source.text().indexOf('d')));
    }

    @Test
    void theCaretCountsCodePointsAndKeepsTabs() {
        Source source = new Source("s", "first\n\t😀 = ?\nlast");
        assertEquals(
                "s:2:6: wrong\n  \t😀 = ?\n  \t    ^",
                source.diagnostic(source.text().indexOf('?'), "wrong").render());
    }

    @Test
    void aScriptsControlCharactersNeverReachTheTerminal() {
        assertEquals(
                "s:1:1: a\\nb<U+001B>\n  \uFFFD[2J\n  ^",
                new Source("s", "\u001B[2J").diagnostic(0, "a\nb\u001B").render());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void filesAreReadAsPeopleSaveThem(String charset, boolean marked) {
        String text = "año “5 €”";
        assertEquals(text, Encodings.decode(((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset))));
    }

    @ParameterizedTest
    @CsvSource({"mostar,mostrar", "lrago,largo", "Largo,largo", "x,", "unrelated,"})
    void onlyANearNameIsSuggested(String written, String meant) {
        assertEquals(meant, Spelling.nearest(written, List.of("y", "mostrar", "largo")));
    }

    @Test
    void aFloodOfErrorsCanBeStopped() {
        Diagnostics diagnostics = new Diagnostics(
                new Source("s", "ab"),
                charges -> {
                    throw new ScriptError("stopped");
                },
                null);
        diagnostics.error(0, "first");
        assertThrows(ScriptError.class, () -> diagnostics.error(1, "second"));
    }
}
