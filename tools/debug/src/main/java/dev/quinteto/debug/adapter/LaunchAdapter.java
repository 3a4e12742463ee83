package dev.quinteto.debug.adapter;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.jspecify.annotations.Nullable;

/** Adds the requests of a client that has started the adapter as a process. */
final class LaunchAdapter extends Adapter {
    private final Connection connection;
    private final Engines engines;
    private final Launcher launcher;

    /** The requests so far, which a host must get too if the client turns out to want one. */
    private final List<String> history = new ArrayList<>();

    private @Nullable Program program;
    private @Nullable Relay relay;

    LaunchAdapter(Connection connection, Engines engines, Launcher launcher) {
        super(connection, engines);
        this.connection = connection;
        this.engines = engines;
        this.launcher = launcher;
    }

    @Override
    void receive(String text) {
        if (relay != null) {
            relay.forward(text);
            return;
        }
        if (!hasBegun()) {
            history.add(text);
        }
        super.receive(text);
    }

    @Override
    public CompletableFuture<Void> launch(@Nullable Map<String, Object> given) {
        requireFirst();
        Arguments arguments = new Arguments(given);
        Program launched = new Program(session, launcher, arguments);
        program = launched;
        if (!arguments.isTrue("noDebug")) {
            engines.add(launched.engine);
        }
        if (arguments.isTrue("stopOnEntry")) {
            session.threads.stopNext(StoppedEventArgumentsReason.ENTRY);
        }
        begin();
        afterResponse(launched::start);
        return done();
    }

    /** The host answers this request, and all after it. */
    @Override
    public CompletableFuture<Void> attach(@Nullable Map<String, Object> given) {
        requireFirst();
        String request = history.remove(history.size() - 1);
        relay = new Relay(connection, new Arguments(given).port(), history);
        relay.forward(request);
        return new CompletableFuture<>();
    }

    private void requireFirst() {
        if (hasBegun()) {
            throw new RequestFailure("a script has been launched already");
        }
    }

    /** While the script runs, a line typed in the editor's console is its input. */
    @Override
    public CompletableFuture<EvaluateResponse> evaluate(@Nullable EvaluateArguments arguments) {
        if (program == null
                || arguments == null
                || !EvaluateArgumentsContext.REPL.equals(arguments.getContext())
                || !session.threads.stops().isEmpty()
                || !program.offerInput(requireNonNullElse(arguments.getExpression(), ""))) {
            return super.evaluate(arguments);
        }
        EvaluateResponse response = new EvaluateResponse();
        response.setResult("");
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<Void> terminate(@Nullable TerminateArguments arguments) {
        if (program == null) {
            afterResponse(() -> client.terminated(new TerminatedEventArguments()));
        } else {
            program.cancel();
        }
        return done();
    }

    /** The script is cancelled first, or it would run on for a moment from where it was stopped. */
    @Override
    public CompletableFuture<Void> disconnect(@Nullable DisconnectArguments arguments) {
        if (program != null) {
            program.cancel();
        }
        return super.disconnect(arguments);
    }

    @Override
    void end() {
        if (program != null) {
            program.cancel();
            program.awaitEnd();
        }
        if (relay != null) {
            relay.close();
        }
        super.end();
    }
}
