package dev.quinteto.tests.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/** A copy of this checkout after {@code mvn -DskipTests install} into a scratch repository. */
final class InstalledCheckout implements AutoCloseable {
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    static final String VERSION = System.getProperty("build.version");

    private static final Set<String> NOT_SOURCES = Set.of("target", ".git");

    private final Path scratch = Files.createTempDirectory("installed");
    private final ScratchMaven maven = new ScratchMaven(scratch.resolve("repository"));

    /** Installs once for all test classes, and cleans up after the last. */
    static final class Resolver implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == InstalledCheckout.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(InstalledCheckout.class, key -> {
                        try {
                            return new InstalledCheckout();
                        } catch (IOException | InterruptedException e) {
                            throw new ParameterResolutionException("cannot install the checkout", e);
                        }
                    });
        }
    }

    private InstalledCheckout() throws IOException, InterruptedException {
        // A second build in the checkout itself would replace the jars that this one is using.
        copy(CHECKOUT, sources());
        // This module is no part of that build, so even a broken -DskipTests cannot start these tests again.
        maven.run(sources(), "-Dquick", "-DskipTests", "-pl", "tools/cli,tools/junit,tools/bom", "-am", "install");
    }

    ScratchMaven maven() {
        return maven;
    }

    Path sources() {
        return scratch.resolve("checkout");
    }

    /** The jar with all five engines and the command line. */
    Path fatJar() {
        return sources().resolve("tools/cli/target/quinteto.jar");
    }

    static Path copy(Path from, Path to) throws IOException {
        Files.copy(from, to);
        for (Path entry : ScratchMaven.entries(from)) {
            if (!NOT_SOURCES.contains(entry.getFileName().toString()) && !Files.isSymbolicLink(entry)) {
                copy(entry, to.resolve(entry.getFileName()));
            }
        }
        return to;
    }

    @Override
    public void close() throws IOException {
        maven.close();
        try (Stream<Path> paths = Files.walk(scratch)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
