package dev.quinteto.enderlang.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.core.source.CompileError;
import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexerTest {
    private static List<Token<TokenType>> tokens(Diagnostics diagnostics) {
        EnderLangLexer lexer = new EnderLangLexer(diagnostics);
        List<Token<TokenType>> tokens = new ArrayList<>();
        for (Token<TokenType> token = lexer.next(); token.kind() != TokenType.END_OF_FILE; token = lexer.next()) {
            tokens.add(token);
        }
        lexer.reportErrorsBefore(Integer.MAX_VALUE);
        return tokens;
    }

    private static String shown(String source) {
        Diagnostics diagnostics = new Diagnostics(new Source("test", source), charges -> {}, null);
        List<Token<TokenType>> tokens = tokens(diagnostics);
        diagnostics.stopOnErrors();
        return tokens.stream()
                .map(token -> token.kind() + (token.text().isEmpty() ? "" : ":" + token.text()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void takesTheLongestSymbol() {
        assertEquals("PLUS_PLUS PLUS_ASSIGN MINUS_MINUS ARROW LESS_EQUAL ASSIGN NOT_EQUAL", shown("+++=---><==!="));
    }

    @Test
    void aPointNeedsDigitsOnBothSides() {
        assertEquals("INT:1 DOT DOT INT:5 FLOAT:40.30 FLOAT:1e-3", shown("1. .5 40.30 1e-3"));
    }

    @Test
    void onlyReservedWordsHaveKindsOfTheirOwn() {
        assertEquals("BUNDLE:bundle NAME:emerald NAME:target NAME:Bundle", shown("bundle emerald target Bundle"));
    }

    @Test
    void everyReservedWordIsKnownByItsSpelling() {
        for (TokenType type : TokenType.values()) {
            if (type.isReservedWord()) {
                assertEquals(type, TokenType.ofWord(type.spelling()));
            }
        }
    }

    @Test
    void composesNamesAndSkipsBlanksAndComments() {
        assertEquals("NAME:año NAME:b", shown("\uFEFFan\u0303o\u00A0/* a /* b */\f// c\rb"));
    }

    @Test
    void decodesEscapesAndTakesAnyCodePointAsABook() {
        assertEquals("STRING:\t\"é\0 CHAR:😀 CHAR:'", shown("\"\\t\\\"\\u00e9\\0\" '😀' '\\''"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            12abc       # after a number
            1e          # after a number
            "a\\qb"     # unknown escape
            "\\u12"     # four hexadecimal digits
            "\\uD800"   # surrogate
            ''          # one character
            'ab'        # one character
            "abc        # to close this literal
            /* abc      # to close this comment
            a & b       # unexpected character '&'
            “a”         # typographic quote
            """)
    void reports(String source, String words) {
        Diagnostics diagnostics = new Diagnostics(new Source("test", source), charges -> {}, null);
        tokens(diagnostics);
        String message = assertThrows(CompileError.class, diagnostics::stopOnErrors)
                .problems()
                .get(0)
                .message()
                .toString();
        assertTrue(message.contains(words), message);
    }
}
