// Gives jshell an engine of each language. From the project's root:
//   jshell --class-path tools/cli/target/quinteto.jar --startup DEFAULT --startup samples/quinteto.jsh
import dev.quinteto.*;
import java.nio.file.Path;
import java.util.function.*;
import javax.script.*;

// The engines share their variables and functions, so each language can call the others.
Bindings shared = Quinteto.builder("heza").build().createBindings();

QuintetoEngine engine(String language) {
    QuintetoEngine engine = Quinteto.builder(language).files(Path.of(".")).build();
    engine.setBindings(shared, ScriptContext.ENGINE_SCOPE);
    return engine;
}

QuintetoEngine heza = engine("heza");
QuintetoEngine hasya = engine("hasya");
QuintetoEngine enderlang = engine("enderlang");
QuintetoEngine wardscript = engine("wardscript");
QuintetoEngine devanix = engine("devanix");
