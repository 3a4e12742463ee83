package dev.quinteto.core.jit;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The only use of SLF4J: a debug line for each compilation and deoptimization, and a warning for a fault of the compiler.
 */
final class CompilerLog {
    /** Starting SLF4J without a provider would print warnings to the host's standard error, for lines that nobody reads. */
    private static final boolean HAS_PROVIDER = hasProvider();

    private CompilerLog() {}

    private static boolean hasProvider() {
        try {
            return System.getProperty("slf4j.provider") != null
                    || LoggerFactory.class.getResource("impl/StaticLoggerBinder.class") != null
                    || loaderOfSlf4j()
                                    .getResource("META-INF/services/" + LoggerFactory.class.getPackageName()
                                            + ".spi.SLF4JServiceProvider")
                            != null;
        } catch (LinkageError noSlf4j) {
            return false;
        }
    }

    private static ClassLoader loaderOfSlf4j() {
        ClassLoader loader = LoggerFactory.class.getClassLoader();
        return loader != null ? loader : ClassLoader.getSystemClassLoader();
    }

    static void compiled(CompilationUnit unit, int classBytes) {
        if (isOn()) {
            logger().debug("Compiled {} to a class of {} bytes", unit, classBytes);
        }
    }

    static void bailedOut(CompilationUnit unit) {
        if (isOn()) {
            logger().debug("Left {} interpreted: it is too large", unit);
        }
    }

    static void deoptimized(CompilationUnit unit, int pc, DeoptReason reason) {
        if (isOn()) {
            logger().debug("Deoptimized {} at instruction {}: {}", unit, pc, reason.description);
        }
    }

    static void failed(CompilationUnit unit, Throwable fault) {
        if (HAS_PROVIDER) {
            logger().warn("Cannot compile {}; it stays interpreted", unit, fault);
        }
    }

    private static boolean isOn() {
        return HAS_PROVIDER && logger().isDebugEnabled();
    }

    private static Logger logger() {
        return LoggerFactory.getLogger(CompilerLog.class.getPackageName());
    }
}
