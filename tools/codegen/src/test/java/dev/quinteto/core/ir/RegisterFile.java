package dev.quinteto.core.ir;

/** A stand-in for the core's type of this name; see {@code OperationProcessorTest}. */
public class RegisterFile {
    private final Object[] values;

    /** What the last operation gave to {@link #complete}. */
    public Object result;

    protected RegisterFile(Object[] values) {
        this.values = values;
    }

    public Object getReference(int slot) {
        return values[slot];
    }

    public long getLong(int slot) {
        return (Long) values[slot];
    }

    public double getDouble(int slot) {
        return (Double) values[slot];
    }

    public boolean getBoolean(int slot) {
        return (Boolean) values[slot];
    }

    public Instruction complete(Instruction at, Object value) {
        result = value;
        return at.taken;
    }
}
