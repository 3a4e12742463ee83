package dev.quinteto.debug.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ServerSocket;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Takes connections on the loopback, and lets the client that knows the token at the engines. */
public final class AttachServer {
    /** Any local user can connect. Past this many clients without a token, the oldest makes room for the next. */
    private static final int MAX_STRANGERS = 16;

    private static final int TOKEN_BYTES = 16;
    private static final long ACCEPT_RETRY_NANOS = 100_000_000;

    private final Engines engines;
    private final ServerSocket listener;
    private final String token;
    private final Deque<Connection> strangers = new ArrayDeque<>();
    private @Nullable Connection attached;

    private AttachServer(Engines engines, ServerSocket listener) {
        this.engines = engines;
        this.listener = listener;
        byte[] secret = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(secret);
        this.token = HexFormat.of().formatHex(secret);
    }

    public static AttachServer start(Engines engines, int port) throws IOException {
        AttachServer server = new AttachServer(engines, new ServerSocket(port, 0, Connection.loopback()));
        Connection.startDaemon("quinteto-debug-listener", server::acceptClients);
        return server;
    }

    public int port() {
        return listener.getLocalPort();
    }

    public String token() {
        return token;
    }

    private void acceptClients() {
        while (!listener.isClosed()) {
            try {
                welcome(Connection.over(listener.accept()));
            } catch (IOException closedOrOutOfSockets) {
                LockSupport.parkNanos(ACCEPT_RETRY_NANOS);
            }
        }
    }

    private synchronized void welcome(Connection client) {
        if (listener.isClosed()) {
            client.close();
            return;
        }
        if (strangers.size() == MAX_STRANGERS) {
            strangers.remove().close();
        }
        strangers.add(client);
        Connection.startDaemon("quinteto-debug-client", () -> serve(client));
    }

    private void serve(Connection connection) {
        Adapter adapter = new Adapter(connection, engines) {
            @Override
            public CompletableFuture<Void> attach(@Nullable Map<String, Object> arguments) {
                admit(connection, arguments == null ? null : arguments.get("token"));
                begin();
                return done();
            }
        };
        try {
            connection.listen(adapter::receive);
        } finally {
            adapter.end();
            forget(connection);
        }
    }

    private synchronized void admit(Connection client, @Nullable Object given) {
        if (!(given instanceof String text && MessageDigest.isEqual(token.getBytes(UTF_8), text.getBytes(UTF_8)))) {
            throw new RequestFailure("'attach' needs the 'token' that the host's Debugger gives");
        }
        if (!strangers.remove(client)) {
            throw new RequestFailure("this connection cannot attach again");
        }
        if (attached != null) {
            attached.close();
        }
        attached = client;
        client.trust();
    }

    private synchronized void forget(Connection client) {
        strangers.remove(client);
        if (attached == client) {
            attached = null;
        }
    }

    public synchronized void close() {
        Connection.closeQuietly(listener);
        strangers.forEach(Connection::close);
        strangers.clear();
        if (attached != null) {
            attached.close();
        }
    }
}
