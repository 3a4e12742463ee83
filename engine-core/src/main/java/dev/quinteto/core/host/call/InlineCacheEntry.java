package dev.quinteto.core.host.call;

import dev.quinteto.HostAccess;
import dev.quinteto.core.host.ExportedFunction;
import dev.quinteto.core.vm.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * What one use of a name means on one class. HotSpot trusts a record's fields, and so folds a constant entry away.
 *
 * @param use {@link #READ}, {@link #WRITE}, or the number of arguments of a call
 */
public record InlineCacheEntry(Class<?> type, HostAccess access, int use, Overloads overloads) {
    public static final int READ = -1;
    public static final int WRITE = -2;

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
