package dev.quinteto.wardscript.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LexerTest {
    private static List<String> tokens(String text) {
        WardScriptLexer lexer = new WardScriptLexer(new Diagnostics(new Source("test", text), charges -> {}, null));
        List<String> tokens = new ArrayList<>();
        for (Token<TokenType> token = lexer.next(); token.kind() != TokenType.END_OF_FILE; token = lexer.next()) {
            tokens.add(
                    switch (token.kind()) {
                        case STRING -> lexer.takeBytes(token);
                        case NAME, NUMBER -> token.text();
                        default -> token.kind().description().toString();
                    });
        }
        return tokens;
    }

    @Test
    void theLongestSymbolWins() {
        assertEquals(List.of("':='", "':'", "'<<'", "'<='", "'!'", "'=='", "'/='"), tokens(":=:<<<=!==/="));
    }

    @Test
    void namesHoldDollarsAndPrimesAndAreComposed() {
        assertEquals(List.of("$next", "f'", "año2", "'end'", "End"), tokens("$next\u00A0f'\013an\u0303o2 end End"));
    }

    @Test
    void numbersAreDecimalAndEndAtALetter() {
        assertEquals(List.of("7", "255", "x"), tokens("0000000000000007 255x"));
    }

    @Test
    void stringsDenoteBytes() {
        assertEquals(List.of("\303\251\007\013\"\\\377A\0"), tokens("\"é\\a\\v\\\"\\\\\\xfF\\065\\000\""));
        assertEquals(List.of("a b?;"), tokens("\"a\\\r\n b?;\""));
    }

    @Test
    void onlyASemicolonThatIsFirstOnItsLineStartsAComment() {
        assertEquals(List.of("a", "';'", "b", "';'", "c"), tokens("; ? \"\na; b\n\t; x\n? y ?; c"));
    }
}
