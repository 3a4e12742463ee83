package dev.quinteto.core.source;

/** Something whose name in a {@link Message} may need translating, such as a token or a type. */
public interface Describable {
    /** Gives a noun phrase, such as "a name" or "a host value". */
    Message describe();
}
