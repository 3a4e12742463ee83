package dev.quinteto.core.host;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.vm.run.EngineMeter;
import dev.quinteto.core.vm.run.Runner;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The classes that one engine has met. A static cache would keep their loaders alive for ever. */
final class HostTypes {
    private final Map<Class<?>, HostType> types = new ConcurrentHashMap<>();

    static HostType of(Meter meter, Object object) {
        return meter instanceof EngineMeter known ? of(known.runner, object) : new HostType(object.getClass());
    }

    static HostType of(Runner runner, Object object) {
        Map<Class<?>, HostType> types = runner.service(HostTypes.class, HostTypes::new).types;
        HostType known = types.get(object.getClass());
        return known != null ? known : types.computeIfAbsent(object.getClass(), HostType::new);
    }
}
