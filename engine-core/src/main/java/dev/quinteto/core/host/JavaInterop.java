package dev.quinteto.core.host;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.run.HostInterop;
import org.jspecify.annotations.Nullable;

/** The host layer, as the VM knows it. */
public final class JavaInterop implements HostInterop {
    @Override
    public boolean isFunction(Meter meter, @Nullable Object java) {
        return HostFunctions.isFunction(meter, java);
    }
}
