package example;

import dev.quinteto.Quinteto;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Prints, in Spanish, what Hasya finds wrong with each script file. The translations are resources in the jars. */
public final class SpanishErrors {
    public static void main(String[] files) throws Exception {
        Quinteto.Builder builder = Quinteto.builder("hasya").locale(Locale.forLanguageTag("es"));
        for (String file : files) {
            System.out.println(builder.build().check(Files.readString(Path.of(file))));
        }
    }
}
