import dev.quinteto.enderlang.EnderLangEngineFactory;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.NullMarked;

/** The EnderLang script engine. */
@NullMarked
module dev.quinteto.enderlang {
    requires transitive dev.quinteto;
    requires dev.quinteto.core;
    requires static org.jspecify;

    exports dev.quinteto.enderlang;

    provides ScriptEngineFactory with
            EnderLangEngineFactory;
}
