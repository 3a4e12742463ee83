package dev.quinteto.shrinker;

/** Who looks at a class, besides running their code. */
enum Audience {
    /** It is public and exported, so other modules are compiled against it. Its objects can meet reflection too. */
    COMPILERS,
    /**
     * It can be the value of a script. The core asks any value for the name and supertypes of its class, and HotSpot
     * trusts the fields of a constant only if it is a true record.
     */
    REFLECTION,
    /** It is part of a compiler, whose objects reach neither scripts nor hosts. */
    NONE
}
