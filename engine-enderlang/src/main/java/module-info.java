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

    // The core passes this on to the code that it generates.
    opens dev.quinteto.enderlang.runtime to
            dev.quinteto.core;

    provides ScriptEngineFactory with
            EnderLangEngineFactory;
}
