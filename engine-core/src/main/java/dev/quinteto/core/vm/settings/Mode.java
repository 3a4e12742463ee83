package dev.quinteto.core.vm.settings;

/** When code moves from the interpreter to bytecode. */
public enum Mode {
    AUTO(1_000, 2_000),
    INTERPRET(Integer.MAX_VALUE, Integer.MAX_VALUE),
    /** Only functions that are too big leave loops to compile, and they can have thousands, so loops still need some passes. */
    COMPILE(0, 100),
    /** For tests, and not a setting: compiles on so little evidence that every kind of deoptimization occurs. */
    EAGER(2, 2);

    public final int hotCalls;
    public final int hotPasses;

    Mode(int hotCalls, int hotPasses) {
        this.hotCalls = hotCalls;
        this.hotPasses = hotPasses;
    }
}
