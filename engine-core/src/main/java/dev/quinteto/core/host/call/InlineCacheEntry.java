package dev.quinteto.core.host.call;

import dev.quinteto.HostAccess;
import dev.quinteto.core.host.ExportedFunction;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * What one use of a name means on one class. HotSpot trusts a record's fields, and so folds a constant entry away.
 *
 * @param use {@link #READ}, {@link #WRITE}, or the number of arguments of a call
 * @param only the callee to try without weighing overloads, if only one callee has that many parameters
 */
public record InlineCacheEntry(
        Class<?> type,
        HostAccess access,
        int use,
        Overloads overloads,
        @Nullable Callee only) {
    public static final int READ = -1;
    public static final int WRITE = -2;

    public InlineCacheEntry(Class<?> type, HostAccess access, int use, Overloads overloads) {
        this(type, access, use, overloads, overloads.only(use == READ ? 0 : use == WRITE ? 1 : use));
    }

    public boolean fits(Run run, Object receiver, int wanted) {
        return receiver.getClass() == type && use == wanted && run.hostAccess == access;
    }

    /** For a function: the object whose method is to be called, if the callee is of the cached kind. */
    @Nullable
    Object receiverOf(Object callee) {
        if (type == ExportedFunction.class) {
            return callee instanceof ExportedFunction exported && exported.methods == overloads ? exported.owner : null;
        }
        return callee.getClass() == type ? callee : null;
    }
}
