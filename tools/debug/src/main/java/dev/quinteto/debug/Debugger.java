package dev.quinteto.debug;

import dev.quinteto.debug.adapter.AttachServer;
import dev.quinteto.debug.adapter.Engines;
import java.io.IOException;
import javax.script.ScriptEngine;

/**
 * Opens engines to debuggers that speak the Debug Adapter Protocol.
 *
 * <pre>{@code
 * Debugger debugger = Debugger.open(engine);
 * System.out.println("attach to port " + debugger.port() + " with the token " + debugger.token());
 * }</pre>
 *
 * <p>It listens on 127.0.0.1 only, and does nothing for a client until that client's {@code attach} request has given the
 * {@linkplain #token token}. While no client is attached, scripts run at their full speed. A client that attaches takes
 * the place of the one before it. Any thread can call these methods, and the debugger's threads keep no JVM alive.
 */
public final class Debugger implements AutoCloseable {
    private final Engines engines;
    private final AttachServer server;

    private Debugger(Engines engines, AttachServer server) {
        this.engines = engines;
        this.server = server;
    }

    /**
     * Opens an engine on a free port.
     *
     * @throws IllegalArgumentException if the engine is not one of Quinteto's
     */
    public static Debugger open(ScriptEngine engine) throws IOException {
        return open(engine, 0);
    }

    /**
     * Opens an engine on a port of your choice, where 0 stands for any free port.
     *
     * @throws IOException if the port is taken
     * @throws IllegalArgumentException if the engine is not one of Quinteto's, or there is no such port
     */
    public static Debugger open(ScriptEngine engine, int port) throws IOException {
        Engines engines = new Engines();
        engines.add(engine);
        return new Debugger(engines, AttachServer.start(engines, port));
    }

    /**
     * Opens one more engine to the same clients, as a host with an engine for each player needs. The debugger keeps no
     * engine alive. An engine should be open in only one debugger.
     *
     * @throws IllegalArgumentException if the engine is not one of Quinteto's
     */
    public void add(ScriptEngine engine) {
        engines.add(engine);
    }

    /** The TCP port on 127.0.0.1. */
    public int port() {
        return server.port();
    }

    /** The random secret that a client must give. Whoever has it can run code in the engines. */
    public String token() {
        return server.token();
    }

    /** Stops listening and disconnects the client. Every stopped script goes on. Closing again does nothing. */
    @Override
    public void close() {
        server.close();
    }
}
