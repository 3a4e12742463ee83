package dev.quinteto.benchmarks;

import dev.quinteto.devanix.DevanixEngineFactory;
import dev.quinteto.enderlang.EnderLangEngineFactory;
import dev.quinteto.hasya.HasyaEngineFactory;
import dev.quinteto.heza.HezaEngineFactory;
import dev.quinteto.wardscript.WardScriptEngineFactory;
import java.util.List;
import java.util.function.Supplier;
import javax.script.ScriptEngineFactory;
import org.codehaus.groovy.jsr223.GroovyScriptEngineFactory;
import org.openjdk.nashorn.api.scripting.NashornScriptEngineFactory;

/** Who is measured. */
enum Entrant {
    JAVA("Java", "java"),
    NASHORN("Nashorn", "js"),
    NASHORN_OPTIMISTIC("Nashorn, optimistic", "js"),
    RHINO("Rhino", "js"),
    LUAJ("LuaJ", "lua"),
    LUAJC("luajc", "lua"),
    GROOVY("Groovy", "groovy"),
    HEZA("Heza", "hz"),
    HASYA("Hasya", "hsy"),
    WARDSCRIPT("WardScript", "ward"),
    DEVANIX("DeVaNix", "dvx"),
    ENDERLANG("EnderLang", "edlg");

    static final List<Entrant> PEERS = List.of(NASHORN, NASHORN_OPTIMISTIC, RHINO, LUAJ, LUAJC, GROOVY);
    static final List<Entrant> OURS = List.of(HEZA, HASYA, WARDSCRIPT, DEVANIX, ENDERLANG);

    final String label;
    final String extension;

    Entrant(String label, String extension) {
        this.label = label;
        this.extension = extension;
    }

    /** Makes new engines, all from one factory. */
    Supplier<Session> sessions() {
        return switch (this) {
            case RHINO -> RhinoSession::new;
            case LUAJ, LUAJC -> () -> new LuaSession(this == LUAJC);
            case NASHORN, NASHORN_OPTIMISTIC -> {
                NashornScriptEngineFactory factory = new NashornScriptEngineFactory();
                yield () -> new JsrSession(factory.getScriptEngine("--optimistic-types=" + (this != NASHORN)));
            }
            default -> {
                ScriptEngineFactory factory = factory();
                yield () -> new JsrSession(factory.getScriptEngine());
            }
        };
    }

    ScriptEngineFactory factory() {
        return switch (this) {
            case GROOVY -> new GroovyScriptEngineFactory();
            case HEZA -> new HezaEngineFactory();
            case HASYA -> new HasyaEngineFactory();
            case WARDSCRIPT -> new WardScriptEngineFactory();
            case DEVANIX -> new DevanixEngineFactory();
            case ENDERLANG -> new EnderLangEngineFactory();
            default -> throw new IllegalStateException(label + " is not made by a plain factory");
        };
    }

    /** A one-line script whose value is a sum. */
    String sum(int left, int right) {
        return (extension.equals("lua") ? "return " : "") + left + " + " + right;
    }

    /** What a whole number comes to in this language. */
    long wrap(long number) {
        return this == WARDSCRIPT ? number % 256 : number;
    }
}
