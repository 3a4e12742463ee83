package dev.quinteto.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.quinteto.HostFunction;
import dev.quinteto.Quinteto;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of attaching share: a folder, and an editor that is attached to engines which run on other threads. */
abstract class Host {
    @TempDir
    Path folder;

    Debugger debugger;
    Editor editor;
    Path file;
    volatile Runnable onTick = () -> {};

    QuintetoEngine load(Sample sample) throws Exception {
        return load(sample, sample.builder());
    }

    QuintetoEngine load(Sample sample, Quinteto.Builder builder) throws Exception {
        QuintetoEngine engine = builder.build();
        engine.put("tick", (HostFunction) arguments -> {
            onTick.run();
            return 0;
        });
        file = write("sample." + sample.extension, sample.text);
        engine.eval(file);
        return engine;
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    void attach(QuintetoEngine engine) throws Exception {
        debugger = Debugger.open(engine);
        editor = Editor.attachedTo(debugger);
    }

    /** Attaches, runs a new file, and waits until it has stopped at a line. */
    Future<Object> runTo(QuintetoEngine engine, String name, int line, String text) throws Exception {
        file = write(name, text);
        assertEquals(List.of(), engine.check(file));
        attach(engine);
        editor.breakAt(file, line);
        editor.finishConfiguration();
        Future<Object> result = inBackground(() -> engine.eval(file));
        editor.awaitStop();
        return result;
    }

    static <T> Future<T> inBackground(Callable<T> work) {
        FutureTask<T> result = new FutureTask<>(work);
        Thread thread = new Thread(result, "host");
        thread.setDaemon(true);
        thread.start();
        return result;
    }

    static long number(Future<Object> result) throws Exception {
        return ((Number) Editor.await(result)).longValue();
    }

    static QuintetoException failure(Future<?> result) {
        return (QuintetoException) assertThrows(ExecutionException.class, () -> Editor.await(result))
                .getCause();
    }

    @AfterEach
    void close() throws IOException {
        if (editor != null) {
            editor.close();
        }
        if (debugger != null) {
            debugger.close();
        }
    }
}
