package dev.quinteto.samples;

import static dev.quinteto.QuintetoException.Kind.RUNTIME;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.quinteto.junit.ScriptCoverage;
import dev.quinteto.junit.ScriptExtension;
import dev.quinteto.junit.ScriptTester;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** How a user tests a script: the game's player is a mock, and the keyboard is a string. */
class ShopScriptTest {
    public interface Player {
        int gold();

        void pay(int gold);

        void give(String item, int count);
    }

    @RegisterExtension
    static final ScriptCoverage COVERAGE = ScriptCoverage.writingTo(Path.of("target/lcov.info"));

    @RegisterExtension
    static final ScriptExtension HASYA = ScriptExtension.of("hasya").coverage(COVERAGE);

    private final Player player = mock();

    @BeforeEach
    void loadTheShop(ScriptTester script) {
        script.put("jugador", player).eval(Path.of("src/test/scripts/tienda.hsy"));
    }

    @Test
    void tenPotionsAreCheaperThanNine(ScriptTester script) {
        script.call("precio", 9).assertResult(45);
        script.call("precio", 10).assertResult(40);
    }

    @Test
    void sellsToWhoeverCanPay(ScriptTester script) {
        when(player.gold()).thenReturn(15);

        script.input("3\n").call("vender").assertOutput("¿Cuántas pociones? ¡Gracias!\n");

        verify(player).pay(15);
        verify(player).give("poción", 3);
    }

    @Test
    void takesNothingFromWhoeverCannot(ScriptTester script) {
        when(player.gold()).thenReturn(14);

        script.input("3\n").call("vender").assertOutput("¿Cuántas pociones? No te alcanza.\n");

        verify(player, never()).pay(anyInt());
    }

    @Test
    void failsOnWhatIsNoNumber(ScriptTester script) {
        script.input("tres\n").call("vender").assertError(RUNTIME, 8);
    }
}
