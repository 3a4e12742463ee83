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

    provides ScriptEngineFactory with
            HezaEngineFactory;
}
