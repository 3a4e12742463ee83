package dev.quinteto.shrinker;

/** Who looks at the classes of a package, besides running their code. */
enum Audience {
    /** It is exported, so other modules are compiled against it. Its objects can meet reflection too. */
    COMPILERS,
    /**
     * It holds the values of scripts. The core asks any value for the name and supertypes of its class, and HotSpot
     * trusts the fields of a constant only if it is a true record.
     */
    REFLECTION,
    /** It is a stage of a compiler, whose objects reach neither scripts nor hosts. */
    NONE
}
