import dev.quinteto.hasya.HasyaEngineFactory;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.NullMarked;

/** The Hasya script engine. */
@NullMarked
module dev.quinteto.hasya {
    requires transitive dev.quinteto;
    requires dev.quinteto.core;
    requires static org.jspecify;

    exports dev.quinteto.hasya;

    // The core passes this on to the code that it generates.
    opens dev.quinteto.hasya.runtime to
            dev.quinteto.core;

    provides ScriptEngineFactory with
            HasyaEngineFactory;
}
