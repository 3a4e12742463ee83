package dev.quinteto.debug.adapter;

import java.io.InputStream;
import java.io.OutputStream;

/** The adapter of {@code quinteto dap}: it launches a script itself, or relays to a host that the client attaches to. */
public final class StandardAdapter {
    private StandardAdapter() {}

    /** Serves one client, until it disconnects or its input ends. */
    public static void serve(InputStream in, OutputStream out, Launcher launcher) {
        Connection connection = new Connection(in, out, out);
        connection.trust();
        LaunchAdapter adapter = new LaunchAdapter(connection, new Engines(), launcher);
        try {
            connection.listen(adapter::receive);
        } finally {
            adapter.end();
        }
    }
}
