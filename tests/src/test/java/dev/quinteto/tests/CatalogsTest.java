package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Translator;
import dev.quinteto.testing.Catalogs;
import dev.quinteto.testing.TemplateScan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Every message is a literal template, and has a Spanish translation with the same placeholders. */
class CatalogsTest {
    @Test
    void theCoresCatalogIsComplete() throws Exception {
        Catalogs.assertComplete(Translator.class);
    }

    @EachLanguage
    void anEnginesCatalogIsComplete(Dialect dialect) throws Exception {
        Catalogs.assertComplete(dialect.engine().getFactory().getClass());
    }

    @Test
    void eachFaultOfACatalogIsNoticed() {
        Map<String, String> catalog = new LinkedHashMap<>();
        catalog.put("old", "viejo");
        catalog.put("found {0}", "se encontró {1}");
        assertEquals(
                List.of(
                        "no translation: new",
                        "no such message: old",
                        "the placeholders differ: found {0}",
                        "out of order: found {0}"),
                Catalogs.differences(Set.of("new", "found {0}"), catalog));
    }

    @Test
    void aMessageThatIsJoinedFromFragmentsIsNoticed() {
        TemplateScan scan = new TemplateScan().add(Examples.class.getName().replace('.', '/'));
        assertEquals(Set.of("{0} item", "{0} items", "expected {0}"), scan.templates());
        assertEquals(
                List.of("joined", "passedOn", "wordsAsArgument", "joinedArgument", "wordsAsVerbatim"),
                scan.faults().stream()
                        .map(fault -> fault.replaceAll(".*Examples\\.(\\w+) .*", "$1"))
                        .toList());
    }

    static final class Examples {
        private Examples() {}

        static Object sound(int count) {
            return new ScriptError(count == 1 ? "{0} item" : "{0} items", count);
        }

        static Object joined(String name) {
            return new ScriptError("unknown name " + name);
        }

        static Object passedOn(String text) {
            return new ScriptError(text);
        }

        static Object wordsAsArgument() {
            return new ScriptError("expected {0}", "a list");
        }

        static Object joinedArgument(int count) {
            return Message.of("expected {0}", count + " items");
        }

        static Object wordsAsVerbatim() {
            return Message.verbatim("a list");
        }
    }
}
