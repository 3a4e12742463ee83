package dev.quinteto.core.host.guard;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.host.HostElements;
import dev.quinteto.core.host.ScriptContainer;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.vm.run.Run;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Words the failures of a {@link ScriptContainer}'s methods for the script. The container must throw the JDK's exceptions to
 * be a plain collection to Java, and those exceptions would otherwise be blamed on the host.
 */
final class ScriptContainerGuard implements CallGuard {
    private final String name;
    private final @Nullable CallGuard inner;

    ScriptContainerGuard(String name, @Nullable CallGuard ofAnyContainer) {
        this.name = name;
        // The container charges for its own growth.
        this.inner = name.startsWith("add") || name.equals("put") ? null : ofAnyContainer;
    }

    @Override
    public @Nullable Object call(Run run, Object container, @Nullable Object[] arguments, Unguarded method)
            throws Throwable {
        try {
            return inner == null ? method.call(container, arguments) : inner.call(run, container, arguments, method);
        } catch (IndexOutOfBoundsException outside) {
            throw container instanceof List<?> list && arguments.length > 0 && arguments[0] instanceof Integer
                    ? HostElements.outside(arguments[0], list.size())
                    : outside;
        } catch (NoSuchElementException ended) {
            throw new ScriptError("there is no next item; ask 'hasNext' first");
        } catch (ConcurrentModificationException changed) {
            throw new ScriptError("the container has changed while the script was going through it");
        } catch (IllegalStateException | UnsupportedOperationException refused) {
            throw new ScriptError("{0} cannot be used here", Messages.quote(name));
        } catch (NullPointerException missing) {
            throw Arrays.asList(arguments).contains(null)
                    ? new ScriptError(
                            "expected an argument with a value for {0}, but found no value", Messages.quote(name))
                    : missing;
        }
    }
}
