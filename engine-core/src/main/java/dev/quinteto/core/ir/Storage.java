package dev.quinteto.core.ir;

/** The way from a frame's registers to the value of a local variable. */
public sealed interface Storage {
    static Storage of(Register register) {
        return new InRegister(register);
    }

    record InRegister(Register register) implements Storage {}

    /** In a {@code Box}, which closures share. */
    record InBox(Storage box) implements Storage {}

    /** Behind an {@code LValue}, as a variable that is passed by reference is. */
    record InLValue(Storage lvalue) implements Storage {}

    /** In a Java array, at the index that a register holds. */
    record InElement(Storage array, Register index) implements Storage {}

    /** At an index of an {@code Object[]}, which is reached by following the first elements of so many such arrays. */
    record InChain(Register first, int links, int index) implements Storage {}
}
