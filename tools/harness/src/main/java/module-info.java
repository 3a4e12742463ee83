import org.jspecify.annotations.NullMarked;

/** What the JUnit kit and the command line share. None of it is for hosts. */
@NullMarked
@SuppressWarnings("module") // The tools are built after this module.
module dev.quinteto.harness {
    requires transitive dev.quinteto;
    requires dev.quinteto.core;
    requires static org.jspecify;

    exports dev.quinteto.harness to
            dev.quinteto.junit,
            dev.quinteto.lsp,
            dev.quinteto.cli;

    uses javax.script.ScriptEngineFactory;
}
