package dev.quinteto.wardscript;

import dev.quinteto.testing.ConformanceSuite;

class ConformanceTest extends ConformanceSuite {
    ConformanceTest() {
        super("wardscript");
    }
}
