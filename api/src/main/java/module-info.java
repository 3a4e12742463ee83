import org.jspecify.annotations.NullMarked;

/** All that a host of Quinteto's engines imports. */
@NullMarked
@SuppressWarnings("module") // The core is built after this module.
module dev.quinteto {
    requires transitive java.scripting;
    requires static org.jspecify;

    exports dev.quinteto;
    exports dev.quinteto.spi to
            dev.quinteto.core;

    uses javax.script.ScriptEngineFactory;
}
