import dev.quinteto.heza.HezaEngineFactory;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.NullMarked;

/** The Heza script engine. */
@NullMarked
module dev.quinteto.heza {
    requires transitive dev.quinteto;
    requires dev.quinteto.core;
    requires static org.jspecify;

    exports dev.quinteto.heza;

    // The core passes this on to the code that it generates.
    opens dev.quinteto.heza.runtime to
            dev.quinteto.core;

    provides ScriptEngineFactory with
            HezaEngineFactory;
}
