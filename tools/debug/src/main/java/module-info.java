import org.jspecify.annotations.NullMarked;

/** Opens engines to debuggers that speak the Debug Adapter Protocol. */
@NullMarked
@SuppressWarnings({"module", "requires-automatic"}) // The command line is built later, and LSP4J declares no modules.
module dev.quinteto.debug {
    requires transitive dev.quinteto;
    requires dev.quinteto.core;
    requires com.google.gson;
    requires org.eclipse.lsp4j.debug;
    requires org.eclipse.lsp4j.jsonrpc;
    requires org.eclipse.lsp4j.jsonrpc.debug;
    requires static org.jspecify;

    exports dev.quinteto.debug;
    exports dev.quinteto.debug.adapter to
            dev.quinteto.cli;

    opens dev.quinteto.debug.adapter to
            org.eclipse.lsp4j.jsonrpc;
}
