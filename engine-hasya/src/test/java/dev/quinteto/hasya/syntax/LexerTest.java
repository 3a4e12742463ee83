package dev.quinteto.hasya.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LexerTest {
    private static List<Token<TokenType>> tokens(String source) {
        HasyaLexer lexer = new HasyaLexer(new Diagnostics(new Source("test", source), charges -> {}, null));
        List<Token<TokenType>> tokens = new ArrayList<>();
        for (Token<TokenType> token = lexer.next(); token.kind() != TokenType.END_OF_FILE; token = lexer.next()) {
            tokens.add(token);
        }
        return tokens;
    }

    private static String kinds(String source) {
        return String.join(
                " ", tokens(source).stream().map(token -> token.kind().name()).toList());
    }

    @Test
    void blocksOpenAndCloseByIndentation() {
        assertEquals(
                "NAME LINE_END INDENT NAME LINE_END INDENT NAME LINE_END DEDENT DEDENT NAME LINE_END",
                kinds("a\n b\n\n   c\n # x\nd"));
    }

    @Test
    void theFirstStatementSetsTheWidthOfTheTopLevel() {
        assertEquals("NAME LINE_END NAME LINE_END NAME LINE_END", kinds("    a\n\tb\n  \tc"));
    }

    @Test
    void bracketsAndBlockCommentsHideLineEnds() {
        assertEquals("LEFT_BRACKET NAME RIGHT_BRACKET NAME LINE_END", kinds("[\n  a\n] #/ x\ny /# b"));
    }

    @Test
    void aLineIsAsWideAsWhatPrecedesItsLeadingComment() {
        assertEquals("NAME LINE_END NAME LINE_END", kinds("a\n#/ x\n     /#  b"));
    }

    @Test
    void symbolsAreLongestFirst() {
        assertEquals(
                "AUGMENT STAR_SLASH AUGMENT ARROW LESS_EQUAL AUGMENT AND NOT_EQUAL LINE_END",
                kinds("*/= */ //= -> <= >>= && !="));
    }

    @Test
    void numbersNeedDigitsAfterTheirPoint() {
        assertEquals("FLOAT FLOAT FLOAT INTEGER INTEGER DOT INVALID LINE_END", kinds(".5 2e3 1.5E-7 007 2. 3x"));
    }

    @Test
    void anUnknownEscapeKeepsItsBackslash() {
        assertEquals(
                "\n\t\r\\'\"\\q#", tokens("'\\n\\t\\r\\\\\\'\\\"\\q#'").get(0).text());
    }

    @Test
    void namesAreComposedAndANoBreakSpaceIsASpace() {
        assertEquals("año", tokens("an\u0303o\u00A0x").get(0).text());
    }
}
