package dev.quinteto.heza;

import dev.quinteto.testing.ConformanceSuite;

class ConformanceTest extends ConformanceSuite {
    ConformanceTest() {
        super("heza");
    }
}
