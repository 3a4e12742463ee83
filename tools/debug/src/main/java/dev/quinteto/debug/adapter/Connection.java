package dev.quinteto.debug.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.debug.json.DebugMessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;

/** Carries the protocol's messages as text. LSP4J reads the headers; this class bounds what a stranger can make it hold. */
final class Connection {
    /** All that a client may send before it has shown the token. */
    private static final int STRANGERS_BYTES = 1 << 20;

    private static final int MAX_MESSAGE_BYTES = 64 << 20;

    private final InputStream in;
    private final OutputStream out;
    private final Closeable resource;
    private volatile boolean trusted;
    private volatile boolean closed;
    private volatile Runnable onClose = () -> {};

    Connection(InputStream in, OutputStream out, Closeable resource) {
        this.in = new BufferedInputStream(in);
        this.out = new BufferedOutputStream(out);
        this.resource = resource;
    }

    static Connection over(Socket socket) throws IOException {
        try {
            socket.setTcpNoDelay(true);
            return new Connection(socket.getInputStream(), socket.getOutputStream(), socket);
        } catch (IOException e) {
            closeQuietly(socket);
            throw e;
        }
    }

    /** The JDK's own loopback address can be IPv6's, which a client that is told a port would not try. */
    static InetAddress loopback() throws UnknownHostException {
        return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    }

    static void startDaemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    /** Lifts the bound on what the other side may send. */
    void trust() {
        trusted = true;
    }

    /** Sets what to do on closing, which any thread can cause. The action must bear being repeated. */
    void onClose(Runnable action) {
        onClose = action;
    }

    /** Hands over each message until the connection ends or breaks the protocol, and then closes the connection. */
    void listen(Consumer<String> receiver) {
        try {
            new Frames(receiver).listen(unused -> {});
        } catch (JsonRpcException | JsonParseException | MessageIssueException brokenProtocol) {
            // There is no telling where the next message would start, or which request to answer.
        } finally {
            close();
        }
    }

    /** A thread that holds this object's lock keeps other threads' messages back. */
    synchronized void send(String message) {
        byte[] content = message.getBytes(UTF_8);
        try {
            if (!closed) {
                out.write(("Content-Length: " + content.length + "\r\n\r\n").getBytes(UTF_8));
                out.write(content);
                out.flush();
            }
        } catch (IOException broken) {
            close();
        }
    }

    void close() {
        closed = true;
        closeQuietly(resource);
        onClose.run();
    }

    static void closeQuietly(Closeable resource) {
        try {
            resource.close();
        } catch (IOException alreadyBroken) {
            // It is of no further use either way.
        }
    }

    private final class Frames extends StreamMessageProducer {
        private final Consumer<String> receiver;

        Frames(Consumer<String> receiver) {
            super(new Rationed(), new DebugMessageJsonHandler(Map.of()));
            this.receiver = receiver;
        }

        @Override
        protected boolean handleMessage(InputStream input, Headers headers) {
            if (headers.contentLength > MAX_MESSAGE_BYTES) {
                return false;
            }
            // This takes memory as the bytes come, whatever the header claims.
            byte[] content;
            try {
                content = input.readNBytes(headers.contentLength);
            } catch (IOException broken) {
                return false;
            }
            if (content.length < headers.contentLength) {
                return false;
            }
            receiver.accept(new String(content, UTF_8));
            return !closed;
        }

        @Override
        protected void fireError(Throwable error) {
            throw new JsonRpcException(error);
        }

        @Override
        protected void fireStreamClosed(Exception cause) {}
    }

    /** The input, which ends early for a client that sends much without a token. */
    @SuppressWarnings("InputStreamSlowMultibyteRead") // Requests are small, and the stream below has a buffer.
    private final class Rationed extends InputStream {
        private int bytesLeft = STRANGERS_BYTES;

        @Override
        public int read() throws IOException {
            return trusted || --bytesLeft >= 0 ? in.read() : -1;
        }
    }
}
