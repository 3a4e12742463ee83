package dev.quinteto.core.host.describe;

import dev.quinteto.HostAccess;
import dev.quinteto.core.host.call.InlineCacheEntry;
import dev.quinteto.core.host.reflect.HostType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** Lists what a script can write after a dot on a host object, for completion. No code of the host's runs. */
public final class MemberNames {
    /** Any other map can be the host's own, or a wrapper round the host's own. */
    private static final Set<Class<?>> PLAIN_MAPS = Set.of(
            HashMap.class,
            LinkedHashMap.class,
            TreeMap.class,
            ConcurrentHashMap.class,
            Map.of().getClass(),
            Map.of("", "").getClass());

    private MemberNames() {}

    /** The properties and methods that the objects of a class offer. */
    public static SortedSet<String> ofClass(Class<?> type, HostAccess access) {
        HostType host = new HostType(type);
        SortedSet<String> names = new TreeSet<>();
        for (String name : host.propertyNames(access)) {
            if (!host.find(name, InlineCacheEntry.READ, access).isEmpty()
                    || !host.find(name, InlineCacheEntry.WRITE, access).isEmpty()
                    || !host.find(name, 0, access).isEmpty()) {
                names.add(name);
            }
        }
        return names;
    }

    /** The members of an object's class, and the keys of a map that is one of the JDK's own. */
    public static SortedSet<String> ofObject(Object java, HostAccess access) {
        SortedSet<String> names = ofClass(java.getClass(), access);
        if (PLAIN_MAPS.contains(java.getClass())) {
            for (Object key : ((Map<?, ?>) java).keySet()) {
                if (key instanceof String name) {
                    names.add(name);
                }
            }
        }
        return names;
    }
}
