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

    provides ScriptEngineFactory with
            HasyaEngineFactory;
}
