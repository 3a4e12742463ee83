package dev.quinteto.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** The top-level packages of the core, lowest first. */
    private static final List<String> LAYERS = List.of(
            "symbols", "source", "syntax", "error", "limits", "value", "ir", "text", "number", "vm", "host", "library",
            "typed", "jit", "engine");

    private static final JavaClasses PRODUCT = product();

    private static JavaClasses product() {
        List<URL> locations = new ArrayList<>();
        for (Path library : Installation.libraries()) {
            try {
                locations.add(library.toUri().toURL());
            } catch (MalformedURLException e) {
                throw new AssertionError(e);
            }
        }
        return new ClassFileImporter()
                .withImportOption(location -> location.contains("dev/quinteto/") && !location.contains("/shaded/asm/"))
                .importUrls(locations);
    }

    @Test
    void theApiNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAnyPackage("dev.quinteto", "dev.quinteto.spi")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.quinteto", "dev.quinteto.spi", "java..", "javax.script", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void theCoreKnowsNoLanguage() {
        classes()
                .that()
                .resideInAPackage("dev.quinteto.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.quinteto",
                        "dev.quinteto.spi",
                        "dev.quinteto.core..",
                        "java..",
                        "javax.script",
                        "org.jspecify..",
                        "org.objectweb.asm",
                        "dev.quinteto.shaded.asm",
                        "org.slf4j")
                .check(PRODUCT);
    }

    @Test
    void theCoresPackagesFormNoCycle() {
        slices().matching("dev.quinteto.core.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void eachLayerImportsOnlyLowerOnes() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            String[] higher = LAYERS.subList(i + 1, LAYERS.size()).stream()
                    .map(layer -> "dev.quinteto.core." + layer + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("dev.quinteto.core." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(higher)
                    .check(PRODUCT);
        }
    }

    @Test
    void eachPackageOfTheCoreIsInALayerAndStatesItsJob() throws IOException {
        Path core = Path.of("../engine-core/src/main/java/dev/quinteto/core");
        try (Stream<Path> files = Files.walk(core)) {
            for (Path folder : files.filter(Files::isRegularFile)
                    .map(Path::getParent)
                    .distinct()
                    .toList()) {
                assertTrue(LAYERS.contains(core.relativize(folder).getName(0).toString()), folder + " is in no layer");
                assertTrue(
                        Files.readString(folder.resolve("package-info.java")).contains("import"),
                        folder + " does not say what it may import");
            }
        }
    }

    @Test
    void aRunHidesItsMutableState() {
        fields().that()
                .areDeclaredIn("dev.quinteto.core.vm.run.Run")
                .and()
                .arePublic()
                .should()
                .beFinal()
                .check(PRODUCT);
    }

    @Test
    void onlyTheCompilerAndTheReadersOfClassFilesNeedALibrary() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.quinteto.core.jit")
                .and()
                .haveNameNotMatching(".*\\.host\\.reflect\\.(ClassFiles|StandIn|LambdaSites)\\b.*")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.objectweb..", "dev.quinteto.shaded..", "org.slf4j..")
                .check(PRODUCT);
    }

    @EachLanguage
    void anEngineNeedsOnlyTheCore(Dialect dialect) {
        classes()
                .that()
                .resideInAPackage(root(dialect) + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        root(dialect) + "..",
                        "dev.quinteto",
                        "dev.quinteto.core..",
                        "java..",
                        "javax.script",
                        "org.jspecify..")
                .check(PRODUCT);
    }

    @EachLanguage
    void aFrontEndKnowsNoBackEnd(Dialect dialect) {
        noClasses()
                .that()
                .resideInAPackage(root(dialect) + "..")
                .and()
                .haveSimpleNameNotEndingWith("Ops")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.quinteto.core.jit", "dev.quinteto.core.vm.interpreter")
                .check(PRODUCT);
    }

    @EachLanguage
    void theStagesDependOneWay(Dialect dialect) {
        Map<String, List<String>> forbidden = Map.of(
                "syntax", List.of("check", "lower", "runtime"),
                "check", List.of("lower"),
                "runtime", List.of("syntax", "check", "lower"));
        forbidden.forEach((stage, others) -> noClasses()
                .that()
                .resideInAPackage(root(dialect) + "." + stage)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others.stream()
                        .map(other -> root(dialect) + "." + other)
                        .toArray(String[]::new))
                .check(PRODUCT));
    }

    @EachLanguage
    void anEngineShowsOnlyItsFactory(Dialect dialect) {
        List<String> shown = PRODUCT.stream()
                .filter(type -> type.getPackageName().equals(root(dialect)))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getName)
                .toList();
        assertEquals(List.of(dialect.engine().getFactory().getClass().getName()), shown);
    }

    @Test
    void noStaticFieldCanChange() {
        fields().that()
                .areStatic()
                .and(describe(
                        "are written in the source",
                        field -> !field.getModifiers().contains(JavaModifier.SYNTHETIC)))
                .should()
                .beFinal()
                .andShould(be(describe("immutable at every depth", ArchitectureTest::isImmutable)))
                .check(PRODUCT);
    }

    @Test
    void theTestOfImmutabilitySeesThroughAWrapper() {
        assertTrue(Immutability.holds(List.of("text", Map.of(1, Locale.Category.FORMAT))));
        assertEquals(false, Immutability.holds(List.of(Map.of(1, new ArrayList<>()))));
    }

    @Test
    void nothingHidesInAThreadOrStartsOne() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ThreadLocal.class, InheritableThreadLocal.class, ClassValue.class)
                .orShould()
                .callMethod(Thread.class, "start")
                .check(PRODUCT);
    }

    @Test
    void nothingDependsOnThePlatformsDefaults() {
        noClasses()
                .should()
                .callMethod(String.class, "toLowerCase")
                .orShould()
                .callMethod(String.class, "toUpperCase")
                .orShould()
                .callMethod(String.class, "getBytes")
                .orShould()
                .callMethod(String.class, "format", String.class, Object[].class)
                .orShould()
                .callMethod(System.class, "lineSeparator")
                .check(PRODUCT);
    }

    private static boolean isImmutable(JavaField field) {
        try {
            Field reflected = field.reflect();
            reflected.setAccessible(true);
            return Immutability.holds(reflected.get(null));
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    private static String root(Dialect dialect) {
        return "dev.quinteto." + dialect.language();
    }
}
