package dev.quinteto.wardscript.check;

/** A parameter of a function, or a name that it stores in. Its flags are final once the whole source is resolved. */
public final class Variable {
    final String name;
    final int index;
    final boolean parameter;

    boolean stored;
    boolean captured;
    boolean exposed;
    boolean storedByCallees;

    Variable(String name, int index, boolean parameter) {
        this.name = name;
        this.index = index;
        this.parameter = parameter;
    }

    public String name() {
        return name;
    }

    /** Tells whether a function written inside its own refers to it. */
    public boolean isCaptured() {
        return captured;
    }

    /** Tells whether a function that its own calls may look for it among its callers' variables. */
    public boolean isExposed() {
        return exposed;
    }

    /** Tells whether it must live in a box. A parameter that never changes is captured by value. */
    public boolean isBoxed() {
        return storedByCallees || (captured && stored);
    }
}
