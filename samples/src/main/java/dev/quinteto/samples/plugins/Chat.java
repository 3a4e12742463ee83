package dev.quinteto.samples.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.script.ScriptException;

/** Passes each line that is typed through a folder of plugins. Edit one while it runs, and type another line. */
public final class Chat {
    private Chat() {}

    /** Takes the folder as its argument. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1 || !Files.isDirectory(Path.of(arguments[0]))) {
            System.err.println("expected one argument: a folder of plugins, such as samples/plugins");
            return;
        }
        run(
                Path.of(arguments[0]),
                new BufferedReader(new InputStreamReader(System.in, UTF_8)),
                new PrintStream(System.out, true, UTF_8));
    }

    static void run(Path folder, BufferedReader input, PrintStream output) throws IOException {
        PluginHost<ChatFilter> host = new PluginHost<>(folder, ChatFilter.class, note -> output.println("* " + note));
        host.refresh();
        for (String message = input.readLine(); message != null; message = input.readLine()) {
            host.refresh();
            for (ChatFilter filter : host.plugins()) {
                try {
                    String rewritten = filter.rewrite(message);
                    message = rewritten != null ? rewritten : message;
                } catch (ScriptException failure) {
                    output.println("* " + failure.getMessage());
                }
            }
            output.println(message);
        }
    }
}
