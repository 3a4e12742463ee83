package dev.quinteto.lsp;

import dev.quinteto.Export;
import dev.quinteto.HostAccess;
import dev.quinteto.HostFunction;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javax.script.ScriptEngine;

/** A host, every getter of which fails the test that calls it. */
public final class Game {
    public record Point(
            double x, @Export(help = "Grows *upwards*.") double y) {}

    public interface Named {
        @Export(help = "What \"others\" see.")
        String getName();
    }

    public static class Item {
        @Export(help = "In grams.")
        public int weight;
    }

    public static final class Player implements Named {
        @Override
        public String getName() {
            throw new AssertionError();
        }

        @Export
        public Point getPosition() {
            throw new AssertionError();
        }

        @Export
        public List<Item> items() {
            throw new AssertionError();
        }

        public void cheat() {
            throw new AssertionError();
        }

        @Override
        public String toString() {
            throw new AssertionError();
        }
    }

    @Export(help = "Moves the player.")
    public void walk(int steps) {}

    @Export(help = "Moves the player to a point.")
    public void walk(double x, double y) {}

    @Export(value = "rival", help = "The other player.")
    public Player otherPlayer() {
        throw new AssertionError();
    }

    static QuintetoEngine engine(HostAccess access) {
        QuintetoEngine engine = Quinteto.builder("hasya").hostAccess(access).build();
        engine.export(new Game());
        engine.put("player", new Player());
        engine.put("level", 3);
        engine.put("half", (DoubleUnaryOperator) number -> number / 2);
        engine.put("log", (HostFunction) arguments -> null);
        engine.put(ScriptEngine.FILENAME, "a.hsy");
        return engine;
    }
}
