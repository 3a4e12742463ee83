package dev.quinteto.core.vm.settings;

/** When code moves from the interpreter to bytecode. */
public enum Mode {
    AUTO(1_000, 2_000),
    INTERPRET(Integer.MAX_VALUE, Integer.MAX_VALUE),
    /** Loops keep a threshold, since a function that is too large to compile can have thousands of cold loops. */
    COMPILE(0, 100),
    /** For tests, and not a setting: compiles on so little evidence that every kind of deoptimization occurs. */
    EAGER(2, 2);

    public final int compileThreshold;
    public final int osrThreshold;

    Mode(int compileThreshold, int osrThreshold) {
        this.compileThreshold = compileThreshold;
        this.osrThreshold = osrThreshold;
    }
}
