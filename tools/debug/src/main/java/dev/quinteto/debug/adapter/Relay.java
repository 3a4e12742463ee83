package dev.quinteto.debug.adapter;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.net.Socket;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Passes messages between a client and a host on this machine, for editors that can only start an adapter as a process. */
final class Relay {
    private final Connection client;
    private final Connection host;

    /** The numbers of the requests that the client has had its answers to before the host was known. */
    private final Set<JsonElement> answered = new HashSet<>();

    /** Connects, and repeats to the host what the client has asked so far. */
    Relay(Connection client, int port, List<String> history) {
        this.client = client;
        try {
            this.host = Connection.over(new Socket(Connection.loopback(), port));
        } catch (IOException e) {
            throw new RequestFailure("no host is open to debuggers on port " + port + ": " + e.getMessage());
        }
        host.trust();
        history.forEach(request -> answered.add(parse(request).get("seq")));
        Connection.startDaemon("quinteto-debug-relay", this::listen);
        history.forEach(host::send);
    }

    private static JsonObject parse(String message) {
        return JsonParser.parseString(message) instanceof JsonObject object ? object : new JsonObject();
    }

    void forward(String request) {
        host.send(request);
    }

    private void listen() {
        host.listen(text -> {
            JsonObject message = parse(text);
            if (!answered.contains(message.get("request_seq"))
                    && !new JsonPrimitive("initialized").equals(message.get("event"))) {
                client.send(text);
            }
        });
        // With the host gone there is nothing left to serve.
        client.send("{\"type\":\"event\",\"seq\":" + Integer.MAX_VALUE + ",\"event\":\"terminated\"}");
    }

    void close() {
        host.close();
    }
}
