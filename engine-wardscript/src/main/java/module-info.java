import dev.quinteto.wardscript.WardScriptEngineFactory;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.NullMarked;

/** The WardScript script engine. */
@NullMarked
module dev.quinteto.wardscript {
    requires transitive dev.quinteto;
    requires dev.quinteto.core;
    requires static org.jspecify;

    exports dev.quinteto.wardscript;

    // The core passes this on to the code that it generates.
    opens dev.quinteto.wardscript.runtime to
            dev.quinteto.core;

    provides ScriptEngineFactory with
            WardScriptEngineFactory;
}
