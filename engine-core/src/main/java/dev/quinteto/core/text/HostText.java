package dev.quinteto.core.text;

/**
 * A {@code CharSequence} of the host's that is no {@code String}, with the characters that it had when a script read it.
 *
 * @param isOwnClass whether its class is the host's own. A {@code StringBuilder} or another class of the JDK goes back to
 *     Java as a {@code String} unless its type is asked for.
 */
public record HostText(CharSequence source, String snapshot, boolean isOwnClass) {
    public static HostText of(CharSequence source) {
        return new HostText(source, source.toString(), source.getClass().getClassLoader() != null);
    }

    /** The form in which it reaches Java where no type is declared. */
    public CharSequence toJava() {
        return isOwnClass ? source : snapshot;
    }
}
