package dev.quinteto.devanix;

import dev.quinteto.testing.ConformanceSuite;

class ConformanceTest extends ConformanceSuite {
    ConformanceTest() {
        super("devanix");
    }
}
