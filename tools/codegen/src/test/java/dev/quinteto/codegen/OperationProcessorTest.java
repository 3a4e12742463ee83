package dev.quinteto.codegen;

import static java.lang.invoke.MethodType.methodType;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.quinteto.core.ir.Effect;
import dev.quinteto.core.ir.Instruction;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.ir.Operation.Implementation;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.interpreter.Frame;
import dev.quinteto.core.vm.run.Run;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the processor generates for valid operations. The core is built with this processor, so these tests cannot
 * depend on the core. They compile against small stand-ins in {@code dev.quinteto.core}; every build of the core and
 * the engines compiles generated code against the real types.
 */
class OperationProcessorTest {
    private static final String SAMPLE = """
            public final class Sample {
                public enum Color { RED }

                @Specialization
                public static long add(long a, long b) throws ArithmeticException { return Math.addExact(a, b); }

                @Op(specializationsIn = Shared.class)
                public static Object add(Meter meter, Object a, Object b) { return a + "+" + b; }

                @Specialization("add")
                public static Object addTexts(String a, String b) { return a + "+" + b; }

                @Op
                public static String everyType(long a, double b, boolean c, int d, Color e, String[][] f) {
                    return a + " " + b + " " + c + " " + d + " " + e + " " + f[0][0];
                }

                @Op
                public static Object implicit(Run run, long a, Environment environment, Meter meter, long b) {
                    return List.of(run, a, environment, meter, b);
                }

                @Op
                public static void append(java.io.StringWriter text, double value) { text.write("" + value); }

                @Op(effect = Effect.READS)
                public static @Nullable Object findUtf8Name() { return null; }

                @Op
                public static long twice(long a) { return 2 * a; }

                @Op
                public static double half(long a) { return a / 2.0; }

                @Op
                public static boolean not(boolean a) { return !a; }

                public static long helper(long a) { return a; }
            }
            """;
    private static final String SHARED = """
            public final class Shared {
                public static double add(double a, double b) { return a + b; }

                public static double subtract(double a, double b) { return a - b; }
            }
            """;
    private static final String SINGLE = "public final class Single { @Op public static long one() { return 1; } }";

    @TempDir
    static Path directory;

    private static List<Javac.Problem> problems;
    private static URLClassLoader loader;

    private final Run run = new Run();
    private final Instruction.Apply instruction = new Instruction.Apply();

    @BeforeAll
    static void compile() throws Exception {
        problems = Javac.compile(directory, Map.of("Sample", SAMPLE, "Shared", SHARED, "Single", SINGLE));
        loader = new URLClassLoader(new URL[] {directory.toUri().toURL()}, Operation.class.getClassLoader());
    }

    @AfterAll
    static void closeLoader() throws Exception {
        loader.close();
    }

    @Test
    void theGeneratedCodeCompilesWithoutAWarning() {
        assertEquals(List.of(), problems);
    }

    @Test
    void onlyAClassWithOperationsGetsAGeneratedClass() {
        assertTrue(Files.exists(directory.resolve("sample/SampleOps.java")));
        assertFalse(Files.exists(directory.resolve("sample/SharedOps.java")));
    }

    @Test
    void eachOperationGetsAConstantNamedAfterItsMethod() throws Exception {
        assertEquals(
                Set.of("ADD", "EVERY_TYPE", "IMPLICIT", "APPEND", "FIND_UTF8_NAME", "TWICE", "HALF", "NOT"),
                Arrays.stream(type("SampleOps").getDeclaredFields())
                        .map(Field::getName)
                        .collect(toSet()));
    }

    @Test
    void typesListTheResultAndTheOperandsButNoImplicitParameter() throws Exception {
        assertEquals("LJDZJLL", operation("EVERY_TYPE").types);
        assertEquals("LJJ", operation("IMPLICIT").types);
        assertEquals("VLD", operation("APPEND").types);
        assertEquals("JJ", operation("TWICE").types);
        assertEquals("DJ", operation("HALF").types);
        assertEquals("ZZ", operation("NOT").types);
    }

    @Test
    void theEffectAndANullableResultAreRecorded() throws Exception {
        assertEquals(Effect.READS, operation("FIND_UTF8_NAME").effect);
        assertTrue(operation("FIND_UTF8_NAME").mayGiveNull);
        assertEquals(Effect.ANY, operation("ADD").effect);
        assertFalse(operation("ADD").mayGiveNull);
    }

    @Test
    void theGeneralMethodComesFirstThenItsOwnSpecializationsThenTheSharedOnes() throws Exception {
        Class<?> sample = type("Sample");
        assertEquals(
                List.of(
                        new Implementation(
                                sample,
                                "add",
                                methodType(Object.class, Meter.class, Object.class, Object.class),
                                false),
                        new Implementation(sample, "add", methodType(long.class, long.class, long.class), true),
                        new Implementation(
                                sample, "addTexts", methodType(Object.class, String.class, String.class), false),
                        new Implementation(
                                type("Shared"), "add", methodType(double.class, double.class, double.class), false)),
                operation("ADD").implementations());
    }

    @Test
    void eachImplementationNamesAMethodThatExists() throws Exception {
        for (Field constant : type("SampleOps").getDeclaredFields()) {
            for (Implementation method : operation(constant.getName()).implementations()) {
                Class<?>[] parameters = method.type().parameterArray();
                assertEquals(
                        method.owner().getMethod(method.name(), parameters).getReturnType(),
                        method.type().returnType());
            }
        }
    }

    @Test
    void operandsOfEveryTypeArriveInOrder() throws Exception {
        Object red = type("Sample$Color").getEnumConstants()[0];
        assertEquals(
                "1 2.5 true 4 RED six",
                apply(operation("EVERY_TYPE"), frame(1L, 2.5, true, (1L << 32) + 4, red, new String[][] {{"six"}})));
    }

    @Test
    void resultsOfEveryTypeAreStored() throws Exception {
        assertEquals(6L, apply(operation("TWICE"), frame(3L)));
        assertEquals(1.5, apply(operation("HALF"), frame(3L)));
        assertEquals(false, apply(operation("NOT"), frame(true)));
        assertNull(apply(operation("FIND_UTF8_NAME"), frame()));
    }

    @Test
    void applyCallsTheGeneralMethodEvenWhereASpecializationFits() throws Exception {
        assertEquals("1+2", apply(operation("ADD"), frame(1L, 2L)));
    }

    @Test
    void implicitParametersAreFilledInWhereverTheyStand() throws Exception {
        Frame frame = frame(1L, 2L);
        assertEquals(List.of(run, 1L, frame.environment(), run, 2L), apply(operation("IMPLICIT"), frame));
    }

    @Test
    void anOperationWithoutAResultGoesOnToTheNextInstruction() throws Exception {
        StringWriter text = new StringWriter();
        instruction.next = new Instruction();
        assertSame(instruction.next, operation("APPEND").apply(run, frame(text, 0.5), instruction));
        assertEquals("0.5", text.toString());
    }

    @Test
    void aClassCanHaveASingleOperation() throws Exception {
        assertEquals(1L, apply((Operation) type("SingleOps").getField("ONE").get(null), frame()));
    }

    /** Gives the stored result, and checks that the frame chose the next instruction. */
    private Object apply(Operation operation, Frame frame) {
        instruction.taken = new Instruction();
        assertSame(instruction.taken, operation.apply(run, frame, instruction));
        return frame.result;
    }

    private static Frame frame(Object... operands) {
        List<Object> slots = new ArrayList<>(List.of("no operand is in slot 0"));
        slots.addAll(Arrays.asList(operands));
        return new Frame(slots.toArray());
    }

    private static Operation operation(String constant) throws ReflectiveOperationException {
        return (Operation) type("SampleOps").getField(constant).get(null);
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return loader.loadClass("sample." + name);
    }
}
