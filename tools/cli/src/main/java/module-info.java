import org.jspecify.annotations.NullMarked;

/** The command line. None of it is for hosts. */
@NullMarked
module dev.quinteto.cli {
    requires dev.quinteto.core;
    requires dev.quinteto.debug;
    requires dev.quinteto.harness;
    requires dev.quinteto.lsp;
    requires info.picocli;
    requires java.logging;
    requires org.jline.reader;
    requires static org.jspecify;

    opens dev.quinteto.cli to
            info.picocli;
}
