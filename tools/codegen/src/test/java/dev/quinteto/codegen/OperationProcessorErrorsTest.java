package dev.quinteto.codegen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.codegen.Javac.Problem;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each error that the processor reports, at the method that causes it. */
class OperationProcessorErrorsTest {
    private static final String NOT_PUBLIC_STATIC = "an operation must be a public static method of a public class";
    private static final String VALID = "@Op public static Object valid(Object a) { return a; }";

    @TempDir
    Path directory;

    @Test
    void aMethodMustBePublicAndStatic() throws Exception {
        assertEachIsRefused(
                NOT_PUBLIC_STATIC,
                "@Op static void hidden() {}",
                "@Op public void ofAnInstance() {}",
                "@Specialization private static long valid(long a) { return a; }");
    }

    @Test
    void theClassMustBePublic() throws Exception {
        assertEquals(
                List.of(error(NOT_PUBLIC_STATIC, VALID)),
                Javac.compile(directory, Map.of("Sample", "final class Sample {\n" + VALID + "\n}")));
    }

    @Test
    void parametersAndResultsMustHaveTypesThatRegistersHold() throws Exception {
        assertEachIsRefused(
                "an operation takes long, int, double, boolean and public types that are not generic,"
                        + " and gives void, long, double, boolean or a reference",
                "@Op public static void takesFloat(float a) {}",
                "@Op public static void takesChar(char a) {}",
                "@Op public static void takesGeneric(List<String> a) {}",
                "@Op public static <T> void takesTypeVariable(T a) {}",
                "@Op public static void takesHidden(Hidden a) {} static final class Hidden {}",
                "@Op public static int givesInt() { return 0; }",
                "@Specialization public static float valid(long a) { return a; }");
    }

    @Test
    void anOperationCannotDeclareExceptions() throws Exception {
        assertEachIsRefused(
                "only a specialization can declare exceptions",
                "@Op public static void overflows() throws ArithmeticException {}");
    }

    @Test
    void aSpecializationNeedsAnOperationOfItsNameWithAsManyOperands() throws Exception {
        assertEachIsRefused(
                "no @Op of that name has as many operands as this specialization",
                "@Specialization public static long orphan(long a) { return a; }",
                "@Specialization(\"misspelt\") public static long valid(long a) { return a; }",
                "@Specialization public static long valid(long a, long b) { return a; }",
                "@Specialization public static long valid(Meter meter) { return 0; }");
    }

    @Test
    void theNameOfTheGeneratedClassMustBeFree() throws Exception {
        List<Problem> errors = Javac.compile(directory, Map.of("Sample", sample(), "SampleOps", "class SampleOps {}"));
        assertEquals(1, errors.size(), errors::toString);
        assertEquals(Diagnostic.Kind.ERROR, errors.get(0).kind());
        assertEquals("public final class Sample {", errors.get(0).line());
        assertTrue(errors.get(0).message().startsWith("cannot write the operations: "), errors::toString);
    }

    /** Compiles the methods beside a valid operation, and expects the message at each of them and nothing else. */
    private void assertEachIsRefused(String message, String... methods) throws Exception {
        assertEquals(
                Arrays.stream(methods).map(method -> error(message, method)).toList(),
                Javac.compile(directory, Map.of("Sample", sample(methods))));
    }

    private static String sample(String... methods) {
        return "public final class Sample {\n" + VALID + "\n" + String.join("\n", methods) + "\n}";
    }

    private static Problem error(String message, String line) {
        return new Problem(Diagnostic.Kind.ERROR, message, line);
    }
}
