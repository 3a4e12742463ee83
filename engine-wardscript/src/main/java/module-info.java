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

    provides ScriptEngineFactory with
            WardScriptEngineFactory;
}
