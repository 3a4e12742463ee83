package example;

import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import java.nio.file.Path;

/** Makes the function {@code score} of each script file hot, and prints how its first and its last call ran. */
public final class Plugin {
    public static void main(String[] files) throws Exception {
        for (String file : files) {
            QuintetoEngine engine = Quinteto.builderFor(Path.of(file)).build();
            Probe probe = new Probe();
            engine.put("probe", probe);
            engine.eval(Path.of(file));
            Object result = engine.invokeFunction("score", 40);
            System.out.print(engine.getFactory().getNames().get(0) + " " + result + " " + probe);
            for (int i = 0; i < Probe.CALLS; i++) {
                result = engine.invokeFunction("score", 40);
            }
            System.out.println(", then " + result + " " + probe);
        }
    }
}
