package dev.quinteto.core.engine;

import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.run.HostInterop;
import org.jspecify.annotations.Nullable;

/** The host layer, as the VM knows it. A script that meets no Java object never loads that layer. */
final class JavaInterop implements HostInterop {
    @Override
    public boolean isFunction(Meter meter, @Nullable Object java) {
        return HostFunctions.isFunction(meter, java);
    }
}
