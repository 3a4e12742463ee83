package dev.quinteto.debug;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinuedEventArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.ThreadEventArguments;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;

/** LSP4J's client, with calls that wait for their answers and for events. */
final class Editor implements IDebugProtocolClient, AutoCloseable {
    static final long PATIENCE_SECONDS = 60;

    final IDebugProtocolServer server;
    private final Socket socket;
    private final ExecutorService reader = Executors.newSingleThreadExecutor();
    private final BlockingQueue<StoppedEventArguments> stops = new LinkedBlockingQueue<>();
    final BlockingQueue<Breakpoint> changedBreakpoints = new LinkedBlockingQueue<>();
    final BlockingQueue<OutputEventArguments> outputs = new LinkedBlockingQueue<>();
    final BlockingQueue<Integer> exitCodes = new LinkedBlockingQueue<>();
    final BlockingQueue<Integer> continuedThreads = new LinkedBlockingQueue<>();
    final BlockingQueue<Integer> startedThreads = new LinkedBlockingQueue<>();
    private final CompletableFuture<Void> initialized = new CompletableFuture<>();
    StoppedEventArguments stop;

    Editor(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        var launcher =
                DSPLauncher.createClientLauncher(this, socket.getInputStream(), socket.getOutputStream(), reader, null);
        server = launcher.getRemoteProxy();
        var unused = launcher.startListening();
    }

    static Editor attachedTo(Debugger debugger) throws Exception {
        Editor editor = new Editor(debugger.port());
        editor.initialize(new InitializeRequestArguments());
        await(editor.server.attach(Map.of("token", debugger.token())));
        return editor;
    }

    void initialize(InitializeRequestArguments arguments) throws Exception {
        arguments.setAdapterID("quinteto");
        await(server.initialize(arguments));
        await(initialized);
    }

    static <T> T await(Future<T> answer) throws Exception {
        return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    static <T> T next(BlockingQueue<T> events) throws InterruptedException {
        return requireNonNull(events.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "no event came");
    }

    /** The message with which a request fails. */
    static String refusal(Future<?> answer) {
        return assertThrows(ExecutionException.class, () -> await(answer))
                .getCause()
                .getMessage();
    }

    @Override
    public void initialized() {
        initialized.complete(null);
    }

    @Override
    public void stopped(StoppedEventArguments event) {
        stops.add(event);
    }

    @Override
    public void thread(ThreadEventArguments event) {
        if (event.getReason().equals("started")) {
            startedThreads.add(event.getThreadId());
        }
    }

    @Override
    public void continued(ContinuedEventArguments event) {
        continuedThreads.add(event.getThreadId());
    }

    @Override
    public void breakpoint(BreakpointEventArguments event) {
        changedBreakpoints.add(event.getBreakpoint());
    }

    @Override
    public void output(OutputEventArguments event) {
        outputs.add(event);
    }

    @Override
    public void exited(ExitedEventArguments event) {
        exitCodes.add(event.getExitCode());
    }

    Breakpoint breakAt(Path file, int line) throws Exception {
        return breakAt(file, line, null);
    }

    Breakpoint breakAt(Path file, int line, String condition) throws Exception {
        return breakAt(source(file), line, condition);
    }

    Breakpoint breakAt(Source source, int line, String condition) throws Exception {
        SourceBreakpoint breakpoint = new SourceBreakpoint();
        breakpoint.setLine(line);
        breakpoint.setCondition(condition);
        return setBreakpoints(source, breakpoint)[0];
    }

    void clearBreakpoints(Path file) throws Exception {
        setBreakpoints(source(file));
    }

    private static Source source(Path file) {
        Source source = new Source();
        source.setPath(file.toString());
        return source;
    }

    private Breakpoint[] setBreakpoints(Source source, SourceBreakpoint... breakpoints) throws Exception {
        SetBreakpointsArguments arguments = new SetBreakpointsArguments();
        arguments.setSource(source);
        arguments.setBreakpoints(breakpoints);
        return await(server.setBreakpoints(arguments)).getBreakpoints();
    }

    void stopOnErrors() throws Exception {
        SetExceptionBreakpointsArguments arguments = new SetExceptionBreakpointsArguments();
        arguments.setFilters(new String[] {"error"});
        await(server.setExceptionBreakpoints(arguments));
    }

    void finishConfiguration() throws Exception {
        await(server.configurationDone(null));
    }

    /** Waits for a stop, and gives its reason and place, such as "step f:3". */
    String awaitStop() throws Exception {
        stop = next(stops);
        return stop.getReason() + " " + stack().get(0);
    }

    StackFrame[] frames() throws Exception {
        StackTraceArguments arguments = new StackTraceArguments();
        arguments.setThreadId(stop.getThreadId());
        return await(server.stackTrace(arguments)).getStackFrames();
    }

    List<String> stack() throws Exception {
        return Stream.of(frames())
                .map(frame -> frame.getName() + ":" + frame.getLine())
                .toList();
    }

    Map<String, Integer> threads() throws Exception {
        return Stream.of(await(server.threads()).getThreads())
                .collect(Collectors.toMap(thread -> thread.getName(), thread -> thread.getId()));
    }

    Map<String, Variable> scope(String name) throws Exception {
        ScopesArguments arguments = new ScopesArguments();
        arguments.setFrameId(frames()[0].getId());
        return children(Stream.of(await(server.scopes(arguments)).getScopes())
                .filter(scope -> scope.getName().equals(name))
                .findAny()
                .orElseThrow()
                .getVariablesReference());
    }

    Map<String, Variable> children(int reference) throws Exception {
        VariablesArguments arguments = new VariablesArguments();
        arguments.setVariablesReference(reference);
        Map<String, Variable> children = new LinkedHashMap<>();
        for (Variable child : await(server.variables(arguments)).getVariables()) {
            children.put(child.getName(), child);
        }
        return children;
    }

    static Map<String, String> values(Map<String, Variable> variables) {
        return variables.values().stream().collect(Collectors.toMap(Variable::getName, Variable::getValue));
    }

    CompletableFuture<EvaluateResponse> request(String expression, String context, Integer frameId) {
        EvaluateArguments arguments = new EvaluateArguments();
        arguments.setExpression(expression);
        arguments.setContext(context);
        arguments.setFrameId(frameId);
        return server.evaluate(arguments);
    }

    String evaluate(String expression) throws Exception {
        return await(request(expression, "repl", frames()[0].getId())).getResult();
    }

    String failureOf(String expression) throws Exception {
        return refusal(request(expression, "repl", frames()[0].getId()));
    }

    void resume() throws Exception {
        ContinueArguments arguments = new ContinueArguments();
        arguments.setThreadId(stop.getThreadId());
        await(server.continue_(arguments));
    }

    void pause(int thread) throws Exception {
        PauseArguments arguments = new PauseArguments();
        arguments.setThreadId(thread);
        await(server.pause(arguments));
    }

    String stepOver() throws Exception {
        NextArguments arguments = new NextArguments();
        arguments.setThreadId(stop.getThreadId());
        await(server.next(arguments));
        return awaitStop();
    }

    String stepIn() throws Exception {
        StepInArguments arguments = new StepInArguments();
        arguments.setThreadId(stop.getThreadId());
        await(server.stepIn(arguments));
        return awaitStop();
    }

    String stepOut() throws Exception {
        StepOutArguments arguments = new StepOutArguments();
        arguments.setThreadId(stop.getThreadId());
        await(server.stepOut(arguments));
        return awaitStop();
    }

    /** Breaks the connection, with no word to the adapter. */
    void vanish() throws IOException {
        socket.shutdownInput();
        socket.close();
        reader.shutdown();
    }

    @Override
    public void close() throws IOException {
        if (!socket.isClosed()) {
            vanish();
        }
    }
}
