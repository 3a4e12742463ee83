package dev.quinteto.enderlang;

import dev.quinteto.testing.ConformanceSuite;

class ConformanceTest extends ConformanceSuite {
    ConformanceTest() {
        super("enderlang");
    }
}
