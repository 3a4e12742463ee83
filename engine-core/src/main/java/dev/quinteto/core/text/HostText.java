package dev.quinteto.core.text;

import org.jspecify.annotations.Nullable;

/**
 * A {@code CharSequence} of the host's that is no {@code String}, with the characters that it had when a script read it.
 *
 * @param isOwnClass whether its class is the host's own. A {@code StringBuilder} or another class of the JDK goes back to
 *     Java as a {@code String} unless its type is asked for.
 */
public record HostText(CharSequence source, String snapshot, boolean isOwnClass) implements CharSequence {
    public static HostText of(CharSequence source) {
        return new HostText(source, source.toString(), source.getClass().getClassLoader() != null);
    }

    /** The form in which it reaches Java where no type is declared. */
    public CharSequence toJava() {
        return isOwnClass ? source : snapshot;
    }

    /** Tells whether a value's Java form came from {@link #toJava}. It has not if a script has changed the characters. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isJavaForm(@Nullable Object java) {
        return java == toJava();
    }

    @Override
    public int length() {
        return snapshot.length();
    }

    @Override
    public char charAt(int index) {
        return snapshot.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return snapshot.subSequence(start, end);
    }

    @Override
    public String toString() {
        return snapshot;
    }
}
