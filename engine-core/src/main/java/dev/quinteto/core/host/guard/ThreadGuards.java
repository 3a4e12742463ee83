package dev.quinteto.core.host.guard;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.vm.run.Run;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a script on its own thread. Some of the JDK's objects hand work to threads that the host has not chosen, where a
 * script's function would have fresh allowances and outlast its run. Such work is done on the calling thread instead, or is
 * closed. An executor that the host hands over is the host's choice, and is left alone.
 */
final class ThreadGuards {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private ThreadGuards() {}

    /** Tells whether a method has no meaning without a thread of the JDK's own. */
    static boolean isClosed(Class<?> type, String member) {
        return switch (member) {
            case "defaultExecutor", "orTimeout", "completeOnTimeout" -> CompletableFuture.class.isAssignableFrom(type);
            case "fork" -> ForkJoinTask.class.isAssignableFrom(type);
            case "getExecutor" -> SubmissionPublisher.class.isAssignableFrom(type);
            default -> false;
        };
    }

    static @Nullable CallGuard of(Class<?> type, Method method) {
        String name = method.getName();
        List<Class<?>> parameters = List.of(method.getParameterTypes());
        if (BaseStream.class.isAssignableFrom(type) || name.equals("parallelStream")) {
            return ThreadGuards::sequentially;
        }
        if (ConcurrentHashMap.class.isAssignableFrom(type)
                && parameters.indexOf(long.class) == 0
                && (name.startsWith("forEach") || name.startsWith("search") || name.startsWith("reduce"))) {
            return ThreadGuards::withoutParallelism;
        }
        if (CompletableFuture.class.isAssignableFrom(type)
                && name.endsWith("Async")
                && !parameters.contains(Executor.class)) {
            return withCallingThreadAsExecutor(type, name, parameters);
        }
        boolean waits = (name.equals("get") || name.equals("join"))
                && (parameters.isEmpty() || parameters.equals(List.of(long.class, TimeUnit.class)));
        return waits && Future.class.isAssignableFrom(type) && HostAccessPolicy.isOfJdk(method.getDeclaringClass())
                ? ThreadGuards::afterWaiting
                : null;
    }

    /** The result is made sequential too, since the script could pass it to a method of the host's. */
    static @Nullable Object sequentially(
            Run run, Object receiver, @Nullable Object[] arguments, CallGuard.Unguarded method) throws Throwable {
        return sequential(method.call(requireNonNull(sequential(receiver)), arguments));
    }

    private static @Nullable Object sequential(@Nullable Object value) {
        return value instanceof BaseStream<?, ?> stream && stream.isParallel() ? stream.sequential() : value;
    }

    /** The first argument of a bulk method is the size from which the map uses the common pool. */
    private static @Nullable Object withoutParallelism(
            Run run, Object map, @Nullable Object[] arguments, CallGuard.Unguarded method) throws Throwable {
        arguments[0] = Long.MAX_VALUE;
        return method.call(map, arguments);
    }

    /** Gives null for a method that the host has added, and for a class whose default executor the host has chosen. */
    private static @Nullable CallGuard withCallingThreadAsExecutor(
            Class<?> type, String name, List<Class<?>> parameters) {
        MethodHandle overload;
        try {
            if (!HostAccessPolicy.isOfJdk(type.getMethod("defaultExecutor").getDeclaringClass())) {
                return null;
            }
            MethodType withExecutor =
                    MethodType.methodType(CompletableFuture.class, parameters).appendParameterTypes(Executor.class);
            overload = MethodHandles.publicLookup().findVirtual(CompletableFuture.class, name, withExecutor);
        } catch (ReflectiveOperationException addedByTheHost) {
            return null;
        }
        return (run, future, arguments, method) -> {
            List<@Nullable Object> all = new ArrayList<>(Arrays.asList(arguments));
            all.add((Executor) Runnable::run);
            return overload.bindTo(future).invokeWithArguments(all);
        };
    }

    /** A script can make a future that nothing will complete, and {@code join} ignores even an interrupt. */
    private static @Nullable Object afterWaiting(
            Run run, Object receiver, @Nullable Object[] arguments, CallGuard.Unguarded method) throws Throwable {
        long patience = Long.MAX_VALUE;
        if (arguments.length > 0 && arguments[0] instanceof Long timeout && arguments[1] instanceof TimeUnit unit) {
            patience = unit.toNanos(timeout);
            arguments[0] = 0L;
        }
        long start = System.nanoTime();
        long left = arguments.length > 0 && arguments[1] == null ? 0 : patience;
        while (left > 0 && !endsWithin((Future<?>) receiver, Math.min(left, POLL_NANOS))) {
            run.pollSafepoint();
            left = patience - (System.nanoTime() - start);
        }
        return method.call(receiver, arguments);
    }

    private static boolean endsWithin(Future<?> future, long nanos) throws InterruptedException {
        try {
            future.get(nanos, TimeUnit.NANOSECONDS);
            return true;
        } catch (ExecutionException | CancellationException reportedByTheCallItself) {
            return true;
        } catch (TimeoutException notYet) {
            return false;
        }
    }
}
