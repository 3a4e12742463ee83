import dev.quinteto.devanix.DevanixEngineFactory;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.NullMarked;

/** The DeVaNix script engine. */
@NullMarked
module dev.quinteto.devanix {
    requires transitive dev.quinteto;
    requires dev.quinteto.core;
    requires static org.jspecify;

    exports dev.quinteto.devanix;

    // The core passes this on to the code that it generates.
    opens dev.quinteto.devanix.runtime to
            dev.quinteto.core;

    provides ScriptEngineFactory with
            DevanixEngineFactory;
}
