package dev.quinteto.core.jit;

import java.util.ServiceConfigurationError;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The only use of SLF4J: a debug line for each compilation and deoptimization, and a warning for a fault of the compiler.
 */
final class CompilerLog {
    private static final boolean CAN_LOG = canLog();

    private CompilerLog() {}

    /** SLF4J is the host's, and may be absent, or fail to start with a provider that does not match it. */
    private static boolean canLog() {
        try {
            return hasProvider() && logger() != null;
        } catch (LinkageError | ServiceConfigurationError | RuntimeException unusable) {
            return false;
        }
    }

    /** Starting SLF4J without a provider would print warnings to the host's standard error, for lines that nobody reads. */
    private static boolean hasProvider() {
        String service = LoggerFactory.class.getPackageName() + ".spi.SLF4JServiceProvider";
        return System.getProperty("slf4j.provider") != null
                || LoggerFactory.class.getResource("impl/StaticLoggerBinder.class") != null
                || loaderOfSlf4j().getResource("META-INF/services/" + service) != null;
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
        if (CAN_LOG) {
            logger().warn("Cannot compile {}; it stays interpreted", unit, fault);
        }
    }

    private static boolean isOn() {
        return CAN_LOG && logger().isDebugEnabled();
    }

    private static Logger logger() {
        return LoggerFactory.getLogger(CompilerLog.class.getPackageName());
    }
}
