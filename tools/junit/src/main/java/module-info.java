import org.jspecify.annotations.NullMarked;

/** Unit-tests scripts with JUnit 5. */
@NullMarked
module dev.quinteto.junit {
    requires transitive dev.quinteto;
    requires transitive org.junit.jupiter.api;
    requires dev.quinteto.harness;
    requires static org.jspecify;

    exports dev.quinteto.junit;
}
