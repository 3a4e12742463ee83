package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.engine.Engine;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.value.ValueModel;
import dev.quinteto.core.value.ValueModel.Child;
import dev.quinteto.core.vm.run.Job;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import dev.quinteto.core.vm.scope.Globals;
import dev.quinteto.core.vm.scope.Namespace;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueModelTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            HEZA       | data x = 2.0                                 | decimal | 2.0                       | 0
            HEZA       | data x = "a" + LINE                          | string  | "a\\n"                    | 0
            HEZA       | data x = None                                | none    | None                      | 0
            HEZA       | data x = 2 ^ 5000                            | integer | ~2^5000                   | 0
            HASYA      | x = [1, 'uno', [2.5, Nada]]                  | lista   | [1, 'uno', [2.5, Nada]]   | 3
            HASYA      | x = largo                                    | función | <función largo>           | 0
            WARDSCRIPT | x := "hola";                                 | string  | "hola"                    | 2
            WARDSCRIPT | x := [1, "a", nil];                          | list    | [1, "a", nil]             | 3
            WARDSCRIPT | x := {a := 1, b := [2]};                     | node    | {a: 1, b: [2]}            | 2
            DEVANIX    | char x = 'c'                                 | char    | 'c'                       | 0
            DEVANIX    | array x[2] of float                          | array of float | [0.0, 0.0]         | 2
            DEVANIX    | box P { int a; string b }; P x            | P       | {a: 0, b: ""}             | 2
            ENDERLANG  | bundle x = ["a", "b"];                 | bundle of book_and_quill | ["a", "b"] | 2
            ENDERLANG  | banner_pattern emerald x = {3, 4};          | banner_pattern of emerald | {3, 4}   | 2
            """)
    void showsAValueInItsLanguagesWords(Dialect dialect, String script, String type, String text, int children)
            throws Exception {
        QuintetoEngine engine = dialect.engine();
        engine.eval(script);
        Child x = variableX(engine);
        assertEquals(type, x.model().typeName(x.value()));
        assertEquals(text, x.model().display(x.value()));
        assertEquals(children, x.model().childCount(x.value()));
        assertEquals(
                children, x.model().children(x.value(), 0, Integer.MAX_VALUE).size());
    }

    @Test
    void aLargeContainerComesInPages() throws Exception {
        QuintetoEngine engine = Dialect.HASYA.engine();
        engine.eval("x = rango(1000000)");
        Child x = variableX(engine);
        assertTrue(x.model().isIndexed(x.value()));
        assertEquals("[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, ...]", x.model().display(x.value()));
        assertEquals(List.of("[999998] = 999998", "[999999] = 999999"), page(x, 999_998, 5));
        assertEquals(List.of(), page(x, 2_000_000, 5));
    }

    @Test
    void aCycleOrALongTextIsCutShort() throws Exception {
        QuintetoEngine engine = Dialect.HASYA.engine();
        engine.eval("x = [1]\nx.agregar(x)");
        assertEquals(List.of("[1] = [1, [1, [...]]]"), page(variableX(engine), 1, 1));
        engine.eval("x = ['a' * 1000000]");
        assertEquals(List.of("[0] = '" + "a".repeat(200) + "...'"), page(variableX(engine), 0, 1));

        engine = Dialect.WARDSCRIPT.engine();
        engine.eval("x := \"a\"; x.$next := x;");
        assertEquals(List.of("$char = 97"), page(variableX(engine), 0, 1));
        assertEquals(
                "node", variableX(engine).model().typeName(variableX(engine).value()));
    }

    @EachLanguage
    void theHostsCodeIsNeverRun(Dialect dialect) throws Exception {
        Map<Object, Object> map = new HashMap<>();
        map.put("k", Arrays.asList(new Trap(), Collections.unmodifiableList(new Trap()), new int[] {7}, null));
        QuintetoEngine engine = dialect.engine();
        engine.put("x", map);
        assertEquals(
                List.of("\"k\" = [<ValueModelTest.Trap>, <Collections.UnmodifiableList>, [7], null]"),
                page(variableX(engine), 0, 1));
    }

    private static final class Trap extends AbstractList<Object> {
        @Override
        public Object get(int index) {
            throw new AssertionError("get was called");
        }

        @Override
        public int size() {
            throw new AssertionError("size was called");
        }

        @Override
        public String toString() {
            throw new AssertionError("toString was called");
        }
    }

    private static List<String> page(Child parent, int start, int count) {
        return parent.model().children(parent.value(), start, count).stream()
                .map(child -> child.name() + " = " + child.model().display(child.value()))
                .toList();
    }

    private static Child variableX(QuintetoEngine engine) throws QuintetoException {
        Runner runner = ((Engine) engine).runner();
        return (Child) runner.execute(new Job() {
            @Override
            protected Object perform(Run run) {
                Namespace names = runner.namespace(run.context);
                Object type = names.declaration(run, runner.language, Global.variable("x"));
                Global x = new Global(Global.Space.VARIABLE, "x", type);
                Object value = Globals.read(run, names.link(runner, runner.language, x));
                return new Child("x", value, type instanceof ValueModel declared ? declared : runner.language.values());
            }
        });
    }
}
