package dev.quinteto.devanix.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.QuintetoException;
import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.syntax.Token;
import dev.quinteto.testing.Scripts;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class LexerTest {
    private static String tokens(String source) {
        DevanixLexer lexer = new DevanixLexer(new Diagnostics(new Source("test", source), charges -> {}, null));
        StringJoiner all = new StringJoiner(" ");
        for (Token<TokenType> token = lexer.next(); token.kind() != TokenType.END_OF_FILE; token = lexer.next()) {
            all.add(
                    token.kind() == TokenType.LINE_END
                            ? "¶"
                            : token.text().isEmpty() ? token.kind().spelling() : token.text());
        }
        return all.toString();
    }

    private static void assertRefused(String source, String words) {
        new Scripts("devanix").assertFails(source, QuintetoException.Kind.COMPILE, 1, words);
    }

    @Test
    void aPrefixStartsANumberOnlyBeforeAWholeRunOfItsDigits() {
        assertEquals("255 5 x : for b : 12 x : ffé", tokens("x:fF b:101 x:for b:12 x:ffé"));
    }

    @Test
    void numbersEndWhereTheReferenceSays() {
        assertEquals("1 .. 5 7 1e3 2.5E-2 1 . a", tokens("1..5 007 1e3 2.5E-2 1. a-.5"));
    }

    @Test
    void aBlockCommentIsALineEndOnlyIfItHoldsOne() {
        assertEquals("a b ¶ c", tokens("a --. x .-- b --. x\n.-- c"));
    }

    @Test
    void lineEndsAreBlanksInBracketsAndBesideOperators() {
        assertEquals("f ( a b ) + c * d ¶ - e ¶ ( g )", tokens("f(a\nb) +\n\nc\n* d\n- e\n(g)"));
        assertEquals("v = { 1 } ¶ { a ¶ }", tokens("v = {\n1\n}\n{ a\n}"));
    }

    @Test
    void aReservedWordAfterADotIsAName() {
        assertEquals("a . in ¶ b", tokens("a.in\nb"));
    }

    @Test
    void badTokensAreExplained() {
        assertRefused("9223372036854775808", "too large for an int");
        assertRefused("x:8000000000000000", "too large for an int");
        assertRefused("1e999", "too large for a float");
        assertRefused("12abc", "expected a number");
        assertRefused("int _a", "start with a letter");
        assertRefused("'ab'", "exactly one character");
        assertRefused("\"a\\q\"", "escapes");
        assertRefused("\"open\nwriteln", "closing \"");
        assertRefused("--. open\n\n", "'.--'");
        assertRefused("writeln “a”", "typographic quote");
        assertRefused("true & false", "unexpected character '&'");
    }
}
