package dev.quinteto.enderlang;

import dev.quinteto.testing.ConformanceSuite;

final class ConformanceTest extends ConformanceSuite {
    ConformanceTest() {
        super("enderlang");
    }
}
