package dev.quinteto.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.hz   | out->6 * 7, LINE
            A.HZ   | out->6 * 7, LINE
            a.hsy  | mostrar(6 * 7)
            a.edlg | villager_offer(6 * 7);
            a.ward | print(spresent(40 + 2), 10);
            a.dvx  | writeln 6 * 7
            """)
    void picksTheLanguageByExtension(String name, String source) throws IOException {
        assertEquals(Session.printing("42\n"), Session.of("run", write(name, source)));
    }

    @Test
    void needsNoCommandBeforeAFile() throws IOException {
        Path script = write("a.ward", "print(args.$root.$data); finish(3);");
        Path bare = write("bare", "#!/usr/bin/env -S quinteto -l heza\nout->1");

        assertEquals(new Session(3, "--help", ""), Session.of(script, "--help"));
        assertEquals(new Session(3, "check", ""), Session.of("--seed", 1, script, "check"));
        assertEquals(Session.printing("1"), Session.of("-l", "heza", bare));
        assertEquals(Session.printing("1"), Session.of("-l heza", bare));
        assertEquals(Session.printing("1"), Session.withInput("out->1", "-l", "heza", "-"));
        assertEquals(66, Session.of("absent.hsy").exitCode());
        assertEquals(64, Session.of("--seed", 1, "test", folder).exitCode());
        assertEquals(64, Session.of("--fast", script).exitCode());
    }

    @Test
    void takesAnyArgumentAfterDashEForCode() {
        for (String code : List.of("-largo([mostrar(1)])", "-entero(mostrar(1) == Nada)", "--largo([mostrar(1)])")) {
            assertEquals(Session.printing("1\n"), Session.of("run", "-l", "hasya", "-e", code));
            assertEquals(Session.printing("1\n"), Session.of("-e", code, "-l", "hasya"));
        }
        assertEquals(70, Session.of("run", "-l", "hasya", "-e", "-h").exitCode());
        assertEquals(64, Session.of("run", "-l", "hasya", "-e").exitCode());
        assertEquals(64, Session.of("run", "-l", "hasya", "-e", "1", "-e", "2").exitCode());
    }

    @Test
    void neverTakesAnEmptyNameForTheWorkingDirectory() throws IOException {
        Path script = write("a.hz", "out->1");

        for (Session refused : List.of(
                Session.of("run", "--untrusted", "--files", "", script),
                Session.of("run", "--files=", script),
                Session.of("repl", "--files", "", "heza"),
                Session.of("test", ""),
                Session.of("test", "--lcov", "", folder))) {
            assertEquals(64, refused.exitCode(), refused.errors());
            assertTrue(refused.errors().contains("expected the name of a file or folder"), refused.errors());
        }
        assertEquals(66, Session.of("check", "").exitCode());
    }

    @Test
    void takesTheLanguageFromAFlagForAnyScript() throws IOException {
        Session expected = Session.printing("ñ\n");

        assertEquals(expected, Session.of("run", "--language", "Hasya", write("a.hz", "mostrar('ñ')")));
        assertEquals(expected, Session.of("run", "-e", "mostrar('ñ')", "-l", "hasya"));
        assertEquals(expected, Session.withInput("mostrar('ñ')".getBytes(UTF_16), "run", "-l", "hasya", "-"));
    }

    @Test
    void passesAllThatFollowsTheFileToTheScript() throws IOException {
        String source = "a := args.$root; loop if !a then exit; end print(a.$data, 124); a := a.$next; end";
        Path script = write("a.ward", source);
        Session expected = Session.printing("x|--help|@y|--|-e|");

        assertEquals(expected, Session.of("run", script, "x", "--help", "@y", "--", "-e"));
        assertEquals(expected, Session.of("run", "--seed=1", script, "x", "--help", "@y", "--", "-e"));
        assertEquals(expected, Session.of("run", "-l", "ward", "-e", source, "x", "--help", "@y", "--", "-e"));
    }

    @Test
    void grantsTheScriptsFolderUnlessToldOtherwise() throws IOException {
        Path script = write("a.hsy", "importar dato\nmostrar(dato.n)");
        write("dato.hsy", "n = 1");
        Path other = Files.createDirectory(folder.resolve("other"));
        write("other/dato.hsy", "n = 2");

        assertEquals(Session.printing("1\n"), Session.of("run", script));
        assertEquals(Session.printing("2\n"), Session.of("run", "--untrusted", "--files", other, script));
        assertEquals(70, Session.of("run", "--no-files", script).exitCode());
        assertEquals(70, Session.of("run", "--untrusted", script).exitCode());
    }

    @Test
    void endsWithTheScriptsOwnCode() throws IOException {
        assertEquals(new Session(7, "", ""), Session.of("run", write("a.dvx", "int main() { return 7 }")));
        assertEquals(new Session(9, "", ""), Session.of("run", write("a.ward", "finish(9);")));
    }

    @Test
    void reportsAnErrorWithItsLineOnStandardError() throws IOException {
        Path script = write("a.hsy", "mostrar(1)\nmostrar(1 / 0)");
        Session failed = Session.of("run", script);

        assertEquals(70, failed.exitCode());
        assertEquals("1\n", failed.output());
        assertTrue(failed.errors().startsWith(script + ":2:"));
        assertLinesMatch(
                List.of(">> 1 >>", "  mostrar(1 / 0)", " +\\^"),
                failed.errors().lines().toList());
        assertEquals(65, Session.of("run", write("b.hsy", "mostrar(")).exitCode());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            64 | rum                                      | did you mean 'run'
            64 | run                                      | expected a FILE
            64 | run --fast a.hsy                         | --fast
            64 | run pom.xml                              | cannot tell the language of pom.xml
            64 | run -                                    | --language
            64 | run -e 1                                 | --language
            64 | run -l python -e 1                       | unknown language 'python'; the languages are devanix
            64 | run --seed x -l heza -e 1                | expected a whole number
            64 | run --max-steps -1 -l heza -e 1          | --max-steps must be 0 or more
            64 | run --files . --no-files -l heza -e 1    | exclude each other
            64 | repl                                     | LANGUAGE
            64 | check                                    | FILE
            66 | run absent.hsy                           | cannot read absent.hsy: there is no such file
            66 | run src                                  | it is a folder
            66 | run --files absent -l heza -e 1          | there is no such folder
            66 | test absent                              | there is no such folder
            66 | test src/main                            | found no script with a .out file
            """)
    void refusesWithACodeAndAReason(int code, String line, String reason) {
        Session refused = Session.of((Object[]) line.split(" "));

        assertEquals(new Session(code, "", refused.errors()), refused);
        assertTrue(refused.errors().contains(reason), refused.errors());
        assertFalse(refused.errors().contains("Exception"), refused.errors());
    }

    @Test
    void givesHelpOnStandardOutputOnlyWhenAsked() {
        assertTrue(Session.of("run", "--help").output().contains("--max-steps"));
        assertTrue(Session.of("--version").output().contains("hasya (.hsy)"));
        assertEquals(64, Session.of().exitCode());
        assertTrue(Session.of().errors().contains("repl"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --max-steps=50            | quinteto.maxSteps          | loop ?true? as l end:l
            --timeout-millis=20       | quinteto.timeoutMillis     | loop ?true? as l end:l
            --max-call-depth=5        | quinteto.maxCallDepth      | block f(n) -> n < 9 and f(n + 1) end:f f(0)
            --max-retained-bytes=999  | quinteto.maxRetainedBytes  | data kept = Repeat(1, 5000)
            --max-allocated-bytes=999 | quinteto.maxAllocatedBytes | Repeat(1, 5000)
            --max-output-chars=3      | quinteto.maxOutputChars    | out->1234
            --untrusted               | quinteto.maxOutputChars    | out->Repeat(1, 2000000)
            """)
    void setsEachLimit(String flag, String key, String source) {
        Session stopped = Session.of("run", flag, "-l", "heza", "-e", source);

        assertEquals(70, stopped.exitCode());
        assertTrue(stopped.errors().contains(key), stopped.errors());
    }

    @Test
    void allowsAHundredThousandCalls() {
        String recursion = "def f(n):\n  si n == 1: retorno 1\n  retorno f(n - 1) + 1\n";

        assertEquals(
                Session.printing("100000\n"), Session.of("run", "-l", "hasya", "-e", recursion + "mostrar(f(100000))"));
        assertEquals(
                70,
                Session.of("run", "-l", "hasya", "-e", recursion + "f(100001)").exitCode());
    }

    @Test
    void repeatsWithASeed() {
        Object[] line = {"run", "--seed", "-5", "-l", "heza", "-e", "out->R(1, 1000000000000)"};

        assertEquals(Session.printing(Session.of(line).output()), Session.of(line));
    }

    @Test
    void readsInputAsWindowsPipesIt() {
        Object[] line = {"run", "-l", "hasya", "-e", "mostrar(entero(ingresar()) + 1, ingresar())"};

        assertEquals(Session.printing("2 ñ\n"), Session.withInput("\uFEFF1\r\nñ\r\n", line));
        assertEquals(Session.printing("2 ñ\n"), Session.withInput("1\r\nñ\r\n".getBytes(UTF_16), line));
    }

    @Test
    void buffersOutputUntilAReadOrAnError() {
        List<String> events = new ArrayList<>();
        InputStream keyboard = new InputStream() {
            @Override
            public int read() {
                throw new UnsupportedOperationException();
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                events.add("read");
                bytes[offset] = '\n';
                return 1;
            }
        };
        String source = "mostrar(1)\ningresar('? ')\nmostrar(2)\nmostrar(3)\n1 / 0";

        Main.execute(
                List.of("run", "-l", "hasya", "-e", source),
                new Streams(keyboard, recorder("out ", events), recorder("err ", events)));

        assertLinesMatch(List.of("out 1\n? ", "read", "out 2\n3\n", "(?s)err <argument>:5:.*"), events);
    }

    @Test
    void stopsQuietlyWhenNobodyReadsTheOutput() {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Tubería rota");
            }
        };
        ByteArrayOutputStream errors = new ByteArrayOutputStream();

        int code = Main.execute(
                List.of("run", "-l", "hasya", "-e", "mientras 1: mostrar(1)"),
                new Streams(InputStream.nullInputStream(), closed, errors) {
                    @Override
                    boolean outputIsPipe() {
                        return true;
                    }
                });

        assertEquals(70, code);
        assertEquals("", errors.toString(UTF_8));
    }

    @Test
    void clearsAndWaitsForNothingWithoutATerminal() {
        assertEquals(
                Session.printing("7"),
                Session.withInput("7", "run", "-l", "heza", "-e", "CLS KEY() data n in->n out->n"));
    }

    private static OutputStream recorder(String label, List<String> events) {
        return new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                events.add(label + new String(bytes, offset, length, UTF_8));
            }
        };
    }

    private Path write(String name, String source) throws IOException {
        return Files.writeString(folder.resolve(name), source);
    }
}
