import org.jspecify.annotations.NullMarked;

/** The language server. None of it is for hosts. */
@NullMarked
@SuppressWarnings({"module", "requires-automatic"}) // The command line is built later, and LSP4J has no descriptors.
module dev.quinteto.lsp {
    requires com.google.gson;
    requires dev.quinteto.core;
    requires dev.quinteto.harness;
    requires org.eclipse.lsp4j;
    requires org.eclipse.lsp4j.jsonrpc;
    requires static org.jspecify;

    exports dev.quinteto.lsp to
            dev.quinteto.cli;
}
