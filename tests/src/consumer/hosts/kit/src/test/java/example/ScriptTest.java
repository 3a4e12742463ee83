package example;

import dev.quinteto.junit.ScriptCoverage;
import dev.quinteto.junit.ScriptExtension;
import dev.quinteto.junit.ScriptTester;
import java.nio.file.Path;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ScriptTest {
    @RegisterExtension
    static final ScriptCoverage COVERAGE = ScriptCoverage.writingTo(Path.of("target/lcov.info"));

    @RegisterExtension
    static final ScriptExtension HASYA = ScriptExtension.of("hasya").coverage(COVERAGE);

    @Nested
    class WithoutScripts {
        @Test
        void runsOnTheChosenJunit() {
            System.out.println("JUnit " + Test.class.getPackage().getImplementationVersion());
        }
    }

    @Nested
    class WithAHotScript {
        @Test
        void runsAsBytecode(ScriptTester script) {
            Probe probe = new Probe();
            script.put("probe", probe);
            script.eval(Path.of("../scripts/hot.hsy"));
            for (int i = 0; i < Probe.CALLS; i++) {
                script.call("score", 40).assertResult(42);
            }
            System.out.println("score ran " + probe);
        }
    }
}
