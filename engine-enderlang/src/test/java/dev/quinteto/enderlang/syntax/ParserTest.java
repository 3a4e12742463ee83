package dev.quinteto.enderlang.syntax;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.Diagnostic;
import dev.quinteto.core.source.CompileError;
import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Translator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    private static List<Item> parse(String source) {
        Diagnostics diagnostics = new Diagnostics(new Source("test", source), charges -> {}, null);
        List<Item> items = EnderLangParser.parse(diagnostics);
        diagnostics.stopOnErrors();
        return items;
    }

    private static List<Diagnostic> errors(String source) {
        return assertThrows(CompileError.class, () -> parse(source)).problems().stream()
                .map(problem -> problem.toDiagnostic(Translator.ENGLISH))
                .toList();
    }

    private static List<String> kinds(String source) {
        return parse(source).stream()
                .map(item -> item.getClass().getSimpleName())
                .toList();
    }

    @Test
    void operatorsOfOnePrecedenceMakeOneChain() {
        Expr.Chain sum = (Expr.Chain) ((Stmt.Evaluate) parse("a + b * c - d").get(0)).expression();
        assertEquals(
                List.of(TokenType.PLUS, TokenType.MINUS),
                sum.links().stream().map(Expr.Link::operator).toList());
        assertInstanceOf(Expr.Chain.class, sum.links().get(0).operand());
    }

    @Test
    void wordsAreKeywordsOnlyInTheirPlaces() {
        assertEquals(
                List.of("Assign", "Evaluate", "Assign", "Evaluate", "If", "Assign", "Evaluate"),
                kinds("anvil = 1; spawner++; chest = 2; sign(x); target (a) {} miss = 3; x.bundle"));
    }

    @Test
    void aTypeWordAfterBundleIsTheElementTypeOnlyIfANameFollows() {
        Stmt.Variable open = (Stmt.Variable) parse("bundle[2] map;").get(0);
        Stmt.Variable written = (Stmt.Variable) parse("bundle[2] map sign;").get(0);
        assertEquals("map sign", open.name() + " " + written.name());
        assertNull(requireNonNull(open.type()).element());
        assertNotNull(requireNonNull(written.type()).element());
    }

    @Test
    void aLineEndEndsOnlyTheDeclarationOfAnEgg() {
        assertEquals(
                List.of("Variable", "Structure"), kinds("egg pumpkin p = 1.2\nstructure S { egg compass c\nmap m }"));
        assertEquals(1, errors("emerald a = 1\nemerald b;").get(0).line());
        assertEquals(1, errors("egg compass a egg compass b").get(0).line());
    }

    @Test
    void anEarlyEndIsBlamedOnTheLastToken() {
        Diagnostic error = errors("spawn {\n x = 1;\n\n// nothing more\n").get(0);
        assertEquals(2, error.line());
        assertEquals("expected '}' to close the '{' on line 1, but found the end of the file", error.message());
    }

    @Test
    void reportsEachFaultyStatementOnce() {
        String source = """
                emerald = = 1;
                spawn {
                    x = {1, *};
                    note_block (emerald i = ; i < 2; i++) { y = 1; }
                    target (+) hit { a = 1; } miss { a = 2; }
                    grindstone inner() { z = 1; }
                    a = 1
                    b = 2;
                    villager_offer("open);
                    c = 3;
                }
                }
                structure S { emerald; emerald b; }
                """;
        assertEquals(
                List.of(1, 3, 4, 5, 6, 7, 9, 12, 13),
                errors(source).stream().map(Diagnostic::line).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            spawn {} spawn {}                       # only one 'spawn'
            the_end ; x                             # nothing after 'the_end'
            9223372036854775808                     # too large
            -(9223372036854775808)                  # too large
            egg compas c;                           # did you mean 'compass'
            jukebox (1) { x = 1; }                  # expected 'disc' or 'default'
            jukebox (1) { default: ; disc 1: ; }    # expected '}'
            spawner { } (x)                         # expected 'exhausted'
            emerald bundle;                         # expected a name
            x = y = 1;                              # expected ';'
            """)
    void reports(String source, String words) {
        String message = errors(source).get(0).message();
        assertTrue(message.contains(words), message);
    }
}
