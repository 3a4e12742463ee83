package dev.quinteto.core.vm.run;

import dev.quinteto.core.vm.Language;
import java.io.UncheckedIOException;
import java.util.ConcurrentModificationException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells from its stack trace whether the host or the engine has caused an exception outside any explicit call of Java.
 * The host's code also runs where a script does not call it by name: in a {@code Writer}, in Bindings, in a list that
 * is being copied.
 *
 * @param hostMethod the method of the host's that the engine had called, if the trace shows it
 */
record Blame(boolean isOurs, @Nullable String hostMethod) {
    /** The core's packages that use objects of the JDK's which the host has made. */
    private static final List<String> BOUNDARY_PACKAGES = List.of("host.", "vm.io.", "vm.scope.");

    static Blame of(Throwable thrown, Language language) {
        String core = parentOf(Language.class.getPackageName());
        StackTraceElement[] trace = thrown.getStackTrace();
        boolean passedHost = false;
        for (int i = 0; i < trace.length; i++) {
            String name = trace[i].getClassName();
            if (name.startsWith(core) || isOfLanguage(name, parentOf(core), language)) {
                boolean isHosts = i > 0 && (passedHost || isAtBoundary(name, core) || isAboutHostsObject(thrown));
                return new Blame(!isHosts, isHosts ? trace[i - 1].getMethodName() : null);
            }
            passedHost |= !name.startsWith("java.") && !name.startsWith("jdk.") && !name.startsWith("sun.");
        }
        return new Blame(false, null);
    }

    /** The package above another, with its final dot. Names are derived, since a host may have relocated the packages. */
    private static String parentOf(String packageName) {
        return packageName.substring(0, packageName.lastIndexOf('.', packageName.length() - 2) + 1);
    }

    /** A run can call into the operations of any other language. */
    private static boolean isOfLanguage(String className, String root, Language language) {
        return className.startsWith(language.getClass().getPackageName() + ".")
                || (className.startsWith(root) && className.contains(".runtime."));
    }

    private static boolean isAtBoundary(String className, String core) {
        for (String boundary : BOUNDARY_PACKAGES) {
            if (className.startsWith(core + boundary)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAboutHostsObject(Throwable thrown) {
        return thrown instanceof ConcurrentModificationException
                || thrown instanceof UnsupportedOperationException
                || thrown instanceof UncheckedIOException;
    }
}
