package dev.quinteto.core.host.reflect;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.ClassLifetimes;
import dev.quinteto.core.vm.run.EngineMeter;
import dev.quinteto.core.vm.run.Runner;
import dev.quinteto.core.vm.scope.WeakIdentityMap;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;

/** The classes that one engine has met. A static cache would keep their loaders alive for ever. */
public final class HostTypes {
    private final Map<Class<?>, HostType> types = new ConcurrentHashMap<>();

    /**
     * A {@link HostType} refers to its class. So for a class that may be unloaded it is held weakly, and rebuilt on
     * demand.
     */
    private final WeakIdentityMap<Class<?>, AtomicReference<WeakReference<HostType>>> pluginTypes =
            new WeakIdentityMap<>();

    public static HostType of(Meter meter, Object object) {
        return meter instanceof EngineMeter known ? of(known.runner, object) : new HostType(object.getClass());
    }

    public static HostType of(Runner runner, Object object) {
        HostTypes cache = runner.service(HostTypes.class, HostTypes::new);
        HostType known = cache.types.get(object.getClass());
        return known != null ? known : cache.find(object.getClass());
    }

    private HostType find(Class<?> type) {
        AtomicReference<WeakReference<HostType>> slot = pluginTypes.get(type);
        if (slot == null && ClassLifetimes.outlivesEngine(type)) {
            return types.computeIfAbsent(type, HostType::new);
        }
        WeakReference<HostType> held = slot == null ? null : slot.get();
        HostType known = held == null ? null : held.get();
        if (known == null) {
            known = new HostType(type);
            WeakReference<HostType> reference = new WeakReference<>(known);
            pluginTypes.putIfAbsent(type, new AtomicReference<>(reference)).set(reference);
        }
        return known;
    }
}
