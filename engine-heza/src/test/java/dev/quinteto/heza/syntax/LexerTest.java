package dev.quinteto.heza.syntax;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.syntax.Token;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LexerTest {
    @Test
    void keywordsComeInLowerCaseOrInCapitals() {
        assertEquals("DATA DATA NAME END END TRUE NOT", kinds("data DATA Data end END TRUE not"));
    }

    @Test
    void constantsHaveOneSpelling() {
        assertEquals("CLS NAME LINE NAME NONE NAME NAME", kinds("CLS cls LINE line None NONE PI"));
    }

    @Test
    void theLongestTokenWins() {
        assertEquals("NAME NAME NAME NAME", kinds("index order LINES _ñ2"));
        assertEquals("ARROW MINUS GREATER EQUAL ASSIGN LESS_EQUAL NOT_EQUAL", kinds("->- > ===<=!="));
    }

    @Test
    void aDecimalHasDigitsOnBothSidesAndNoExponent() {
        assertEquals("DECIMAL INTEGER DOT DOT INTEGER INTEGER NAME", kinds("2.0 5. .5 1e3"));
    }

    @Test
    void aStringKnowsOnlyTheDoubledQuote() {
        assertEquals(List.of("a\\n@b", "", "\"", "say \"hi\""), texts("\"a\\n@b\" \"\" \"\"\"\" \"say \"\"hi\"\"\""));
        assertEquals(List.of("a\nb\nc"), texts("\"a\r\nb\rc\""));
    }

    @Test
    void blanksAndCommentsOnlySeparate() {
        assertEquals(List.of("a", "b", "c"), texts("\uFEFFa\u00A0\f\tb @ \"not a string\rc @"));
    }

    @Test
    void namesAreComposed() {
        assertEquals(List.of("año"), texts("an\u0303o"));
    }

    @Test
    void badTextIsATokenOfItsOwn() {
        assertEquals("NAME INVALID INVALID INVALID NAME INVALID", kinds("a ! ; 😀 b \"open\"\" c"));
    }

    private static String kinds(String source) {
        return tokens(source).map(token -> token.kind().name()).collect(joining(" "));
    }

    private static List<String> texts(String source) {
        return tokens(source).map(Token::text).toList();
    }

    private static Stream<Token<TokenType>> tokens(String source) {
        HezaLexer lexer = new HezaLexer(new Diagnostics(new Source("test", source), charges -> {}, null));
        return Stream.generate(lexer::next).takeWhile(token -> token.kind() != TokenType.END_OF_FILE);
    }

    @Test
    void anEndlessRunOfMarksIsLeftAsItIs() {
        String name = "a" + "\u0301\u0323".repeat(500_000);
        assertTrue(texts(name).contains(name));
    }

    @Test
    void oneLongTokenOrRunOfBlanksCanBeStopped() {
        for (String piece : List.of(" ", "a", "1", "\"\"")) {
            HezaLexer lexer = new HezaLexer(new Diagnostics(
                    new Source("test", piece.repeat(100_000)),
                    charges -> {
                        throw new ScriptError("stopped");
                    },
                    null));
            assertThrows(ScriptError.class, lexer::next);
        }
    }
}
