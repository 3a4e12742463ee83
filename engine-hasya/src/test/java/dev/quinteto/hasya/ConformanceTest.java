package dev.quinteto.hasya;

import dev.quinteto.testing.ConformanceSuite;

class ConformanceTest extends ConformanceSuite {
    ConformanceTest() {
        super("hasya");
    }
}
