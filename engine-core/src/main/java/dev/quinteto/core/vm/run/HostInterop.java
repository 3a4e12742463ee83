package dev.quinteto.core.vm.run;

import dev.quinteto.core.limits.Meter;
import org.jspecify.annotations.Nullable;

/** What the VM needs to know of Java objects. The host layer, which lies above the VM, implements it. */
public interface HostInterop {
    /** Tells whether a script can call a Java value. */
    boolean isFunction(Meter meter, @Nullable Object java);
}
