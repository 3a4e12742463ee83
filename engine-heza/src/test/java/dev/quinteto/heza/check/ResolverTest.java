package dev.quinteto.heza.check;

import static dev.quinteto.QuintetoException.Kind.COMPILE;
import static dev.quinteto.QuintetoException.Kind.RUNTIME;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.testing.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResolverTest {
    private final Scripts heza = new Scripts("heza");

    @Test
    void constantsAreNoVariables() {
        for (String use : List.of(
                "data E", "E = 1", "in->PI", "block f(E) end:f", "loop 1:2:1 as PI end:PI", "out->PI.Reverse()")) {
            heza.assertFails("CLS\n" + use, COMPILE, 2, "is a constant");
        }
        assertEquals(3L, heza.result("block PI() ?1? as E -> 3 end:E end:PI PI()"));
    }

    @Test
    void aCounterCannotShareAVariablesName() {
        heza.assertFails("block f(k)\nloop 1:2:1 as k end:k end:f", COMPILE, 2, "is a variable already");
        heza.assertFails("data k block f()\nloop 1:2:1 as k end:k end:f", COMPILE, 2, "is a variable already");
        heza.assertFails("loop 1:2:1 as k\n?1? as c data k end:c end:k", COMPILE, 2, "cannot be declared here");
    }

    @Test
    void aCounterHidesLaterGlobalsAndTheHostsVariables() {
        assertEquals("129", heza.output("loop 1:2:1 as k out->k end:k data k = 9 out->k"));
        assertEquals("567", heza.binding("k", 5).output("loop k:k+2:1 as k out->k end:k"));
    }

    @Test
    void aFunctionSeesNothingOfTheCodeRoundIt() {
        assertEquals("7", heza.output("loop 1:1:1 as k block f() data k = 7 -> k end:f out->f() end:k"));
        heza.assertFails("block f(a) block g()\n-> a end:g -> g() end:f f(1)", RUNTIME, 2, "unknown variable 'a'");
        heza.assertFails("loop 1? as w block f()\nendnow:w end:f end:w", COMPILE, 2, "in its function");
    }

    @Test
    void anAliasDiffersFromThoseOfAllBodiesRoundIt() {
        heza.assertFails("block f()\n?1? as f end:f end:f", COMPILE, 2, "in use already");
        heza.assertFails("?1? as f\nblock f() end:f end:f", COMPILE, 2, "in use already");
    }

    @Test
    void aLocalCountsFromJustAfterItsInitialValue() {
        assertEquals("12 1", heza.output("data n = 1 block f() out->n data n = n + 1 out->n end:f f() out->ESP, n"));
    }

    @Test
    void aLocalNeedsItsDeclarationToHaveRun() {
        for (String use : List.of("out->a", "a = 1", "in->a", "out->trace:a")) {
            heza.assertFails(
                    "data a block f() ?0? as c data a end:c\n" + use + " end:f f()", RUNTIME, 2, "has not run");
        }
    }

    @Test
    void functionsHaveTheirOwnRules() {
        heza.assertFails("block f(a,\na) end:f", COMPILE, 2, "a parameter of this function already");
        heza.assertFails("block Reverse() end:Reverse", COMPILE, 1, "is built in");
        heza.assertFails("?1? as a\n-> end:a", COMPILE, 2, "outside any 'block'");
    }

    @Test
    void unknownNamesSuggestNearOnes() {
        heza.assertFails("data total out->totl", RUNTIME, 1, "did you mean 'total'?");
        heza.assertFails("block f(count) cuont = 1 end:f f(1)", RUNTIME, 1, "did you mean 'count'?");
        heza.assertFails("loop 1:2:1 as index out->indx end:index", RUNTIME, 1, "did you mean 'index'?");
        heza.assertFails("out->True", RUNTIME, 1, "did you mean 'true'?");
        heza.assertFails("sqrt(4)", RUNTIME, 1, "unknown function 'sqrt'; did you mean 'Sqrt'?");
        heza.assertFails("loop 1? as outer endnow:outr end:outer", COMPILE, 1, "did you mean 'outer'?");
    }
}
