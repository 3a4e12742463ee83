package dev.quinteto.debug.adapter;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.quinteto.core.vm.run.Runner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.debug.DebugRemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.debug.json.DebugMessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.jspecify.annotations.Nullable;

/**
 * Answers one client's requests. A subclass takes {@code launch} or {@code attach}, and calls {@link #begin}. Until then
 * the adapter only notes what the client has asked for: it reads no file and looks at no engine.
 */
class Adapter implements IDebugProtocolServer {
    private static final String ERROR_FILTER = "error";

    final IDebugProtocolClient client;
    final Session session;

    private final Connection connection;
    private final Engines engines;
    private final DebugMessageJsonHandler json;
    private final DebugRemoteEndpoint endpoint;
    private final List<Runnable> afterResponse = new ArrayList<>();
    private boolean begun;

    Adapter(Connection connection, Engines engines) {
        this.connection = connection;
        this.engines = engines;
        Map<String, JsonRpcMethod> methods = ServiceEndpoints.getSupportedMethods(IDebugProtocolServer.class);
        DebugMessageJsonHandler handler = new DebugMessageJsonHandler(methods);
        this.json = handler;
        this.endpoint = new DebugRemoteEndpoint(
                message -> connection.send(handler.serialize(message)),
                ServiceEndpoints.toEndpoint(this),
                Adapter::describe);
        this.client = ServiceEndpoints.toServiceObject(endpoint, IDebugProtocolClient.class);
        this.session = new Session(client, connection);
        connection.onClose(this::detach);
    }

    /** Answers a request. No script thread can send an event meanwhile, so an answer precedes what the request sets off. */
    void receive(String text) {
        Message message = json.parseMessage(text);
        if (!(message instanceof RequestMessage request)) {
            return;
        }
        synchronized (connection) {
            endpoint.consume(request);
            afterResponse.forEach(Runnable::run);
            afterResponse.clear();
        }
    }

    private static ResponseError describe(Throwable thrown) {
        Throwable cause = thrown;
        while (!(cause instanceof RequestFailure) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        String reason = cause instanceof RequestFailure
                ? cause.getMessage()
                : cause instanceof UnsupportedOperationException
                        ? "this debugger does not support that request"
                        : "the request failed: " + cause;
        // LSP4J makes the data the body of the response, where the protocol wants an object.
        return new ResponseError(ResponseErrorCode.RequestFailed, reason, Map.of());
    }

    /** Attaches to the engines. Their scripts wait until the client has sent its breakpoints. */
    final void begin() {
        begun = true;
        List<Runner> runners = engines.attach(session);
        afterResponse(() -> session.sources.open(runners));
    }

    final boolean hasBegun() {
        return begun;
    }

    final void afterResponse(Runnable action) {
        afterResponse.add(action);
    }

    /** Lets every script go on without the debugger. */
    private void detach() {
        session.detach();
        engines.detach(session);
    }

    /** Follows the last request. */
    void end() {
        detach();
    }

    static CompletableFuture<Void> done() {
        return CompletableFuture.allOf();
    }

    private Session begunSession() {
        if (!begun) {
            throw new RequestFailure("expected 'launch' or 'attach' first");
        }
        return session;
    }

    private static <T> T required(@Nullable T argument, String name) {
        if (argument == null) {
            throw new RequestFailure("the request needs '" + name + "'");
        }
        return argument;
    }

    // Configuration

    @Override
    public CompletableFuture<Capabilities> initialize(@Nullable InitializeRequestArguments arguments) {
        if (arguments != null) {
            session.sources.coordinates(Coordinates.of(arguments));
        }
        ExceptionBreakpointsFilter errors = new ExceptionBreakpointsFilter();
        errors.setFilter(ERROR_FILTER);
        errors.setLabel("Script errors");
        errors.setDefault_(true);
        Capabilities capabilities = new Capabilities();
        capabilities.setExceptionBreakpointFilters(new ExceptionBreakpointsFilter[] {errors});
        capabilities.setSupportsConfigurationDoneRequest(true);
        capabilities.setSupportsConditionalBreakpoints(true);
        capabilities.setSupportsEvaluateForHovers(true);
        capabilities.setSupportsExceptionInfoRequest(true);
        capabilities.setSupportsDelayedStackTraceLoading(true);
        afterResponse(client::initialized);
        return completedFuture(capabilities);
    }

    @Override
    public CompletableFuture<SetBreakpointsResponse> setBreakpoints(@Nullable SetBreakpointsArguments arguments) {
        required(required(arguments, "arguments").getSource(), "source");
        SetBreakpointsResponse response = new SetBreakpointsResponse();
        response.setBreakpoints(session.sources.setBreakpoints(requireNonNull(arguments)));
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
            @Nullable SetExceptionBreakpointsArguments arguments) {
        String[] filters = arguments == null ? null : arguments.getFilters();
        session.stopOnErrors(filters != null && Arrays.asList(filters).contains(ERROR_FILTER));
        return completedFuture(new SetExceptionBreakpointsResponse());
    }

    @Override
    public CompletableFuture<Void> configurationDone(@Nullable ConfigurationDoneArguments arguments) {
        session.finishConfiguration();
        return done();
    }

    @Override
    public CompletableFuture<Void> disconnect(@Nullable DisconnectArguments arguments) {
        detach();
        afterResponse(connection::close);
        return done();
    }

    // Running

    @Override
    public CompletableFuture<ThreadsResponse> threads() {
        ThreadsResponse response = new ThreadsResponse();
        response.setThreads(begunSession().threads.describe());
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<Void> pause(@Nullable PauseArguments arguments) {
        begunSession().threads.pause(arguments == null ? 0 : arguments.getThreadId());
        return done();
    }

    @Override
    public CompletableFuture<ContinueResponse> continue_(@Nullable ContinueArguments arguments) {
        ScriptThreads threads = begunSession().threads;
        ContinueResponse response = new ContinueResponse();
        if (arguments != null && Boolean.TRUE.equals(arguments.getSingleThread())) {
            threads.stopOf(arguments.getThreadId()).resume(Step.NONE);
            response.setAllThreadsContinued(false);
        } else {
            threads.stops().forEach(stop -> stop.resume(Step.NONE));
            response.setAllThreadsContinued(true);
        }
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<Void> next(@Nullable NextArguments arguments) {
        return step(required(arguments, "threadId").getThreadId(), Step.OVER);
    }

    @Override
    public CompletableFuture<Void> stepIn(@Nullable StepInArguments arguments) {
        return step(required(arguments, "threadId").getThreadId(), Step.IN);
    }

    @Override
    public CompletableFuture<Void> stepOut(@Nullable StepOutArguments arguments) {
        return step(required(arguments, "threadId").getThreadId(), Step.OUT);
    }

    private CompletableFuture<Void> step(int thread, Step step) {
        begunSession().threads.stopOf(thread).resume(step);
        return done();
    }

    // A stopped script

    @Override
    public CompletableFuture<StackTraceResponse> stackTrace(@Nullable StackTraceArguments arguments) {
        StackTraceArguments page = required(arguments, "threadId");
        return begunSession().threads.stopOf(page.getThreadId()).ask(view -> view.stackTrace(page));
    }

    @Override
    public CompletableFuture<ExceptionInfoResponse> exceptionInfo(@Nullable ExceptionInfoArguments arguments) {
        return begunSession()
                .threads
                .stopOf(required(arguments, "threadId").getThreadId())
                .ask(Inspector::exceptionInfo);
    }

    @Override
    public CompletableFuture<ScopesResponse> scopes(@Nullable ScopesArguments arguments) {
        int frame = required(arguments, "frameId").getFrameId();
        return begunSession().threads.ownerOf(frame).ask(view -> view.scopes(frame));
    }

    @Override
    public CompletableFuture<VariablesResponse> variables(@Nullable VariablesArguments arguments) {
        VariablesArguments page = required(arguments, "variablesReference");
        return begunSession().threads.ownerOf(page.getVariablesReference()).ask(view -> view.variables(page));
    }

    @Override
    public CompletableFuture<EvaluateResponse> evaluate(@Nullable EvaluateArguments arguments) {
        EvaluateArguments request = required(arguments, "expression");
        required(request.getExpression(), "expression");
        ScriptThreads threads = begunSession().threads;
        Stop stop = request.getFrameId() != null
                ? threads.ownerOf(request.getFrameId())
                : threads.stops().stream()
                        .findFirst()
                        .orElseThrow(() -> new RequestFailure("no script is stopped; pause one, or set a breakpoint"));
        return stop.ask(view -> view.evaluate(request));
    }

    @Override
    public CompletableFuture<SourceResponse> source(@Nullable SourceArguments arguments) {
        SourceArguments request = required(arguments, "sourceReference");
        Integer nested =
                request.getSource() == null ? null : request.getSource().getSourceReference();
        SourceResponse response = new SourceResponse();
        response.setContent(begunSession().sources.textOf(nested != null ? nested : request.getSourceReference()));
        return completedFuture(response);
    }
}
