package dev.quinteto.core.vm.memory;

import dev.quinteto.core.ir.Profile;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.value.Footprint;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/**
 * Tracks the functions that the bytecode of one Bindings holds as constants, in order to call them directly. A function
 * that scripts can no longer reach is not counted as retained. So bytecode that holds such a function must be dropped,
 * or a script could keep memory past its limit.
 */
public final class BytecodeConstants {
    private record Compiled(
            WeakReference<Profile> profile, WeakReference<Source> source, List<WeakReference<Object>> embedded) {
        boolean keepsGarbage(Footprint reachable) {
            Source own = source.get();
            if (own != null && reachable.isMarked(own)) {
                for (WeakReference<Object> reference : embedded) {
                    Object constant = reference.get();
                    if (constant != null && !reachable.isMarked(constant)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    private final List<Compiled> compiled = new ArrayList<>(0);

    /** Notes a function or loop that was compiled, with the closures and the sources of the functions that it calls. */
    public synchronized void add(Profile profile, Source source, List<Object> embedded) {
        List<WeakReference<Object>> references = new ArrayList<>(embedded.size());
        for (Object constant : embedded) {
            references.add(new WeakReference<>(constant));
        }
        compiled.add(new Compiled(new WeakReference<>(profile), new WeakReference<>(source), references));
    }

    /**
     * Drops all the bytecode if any compilation unit keeps an unreachable function alive. Dropping only that unit would
     * not free the function, because the unit's direct callers keep the unit alive.
     */
    synchronized void releaseGarbage(Footprint reachable) {
        boolean keepsGarbage = false;
        for (Compiled each : compiled) {
            keepsGarbage |= each.keepsGarbage(reachable);
        }
        if (!keepsGarbage) {
            compiled.removeIf(each -> each.profile().refersTo(null));
            return;
        }
        for (Compiled each : compiled) {
            Profile profile = each.profile().get();
            if (profile != null && profile.compiledCode() != null) {
                profile.install(null, false);
                profile.hotness /= 2;
                profile.calleeInvalidations++;
            }
        }
        compiled.clear();
    }
}
