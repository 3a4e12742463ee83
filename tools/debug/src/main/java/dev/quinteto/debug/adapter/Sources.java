package dev.quinteto.debug.adapter;

import static java.util.Objects.requireNonNullElse;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.run.Runner;
import dev.quinteto.core.vm.scope.Namespace;
import dev.quinteto.core.vm.scope.ScriptBindings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import javax.script.ScriptContext;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.BreakpointNotVerifiedReason;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the sources that engines run with the documents that the client has set breakpoints in. Events are sent outside
 * this object's lock, since the thread that answers requests takes it while it holds the connection's.
 */
final class Sources {
    private final IDebugProtocolClient client;
    private final Map<Source, LoadedSource> loaded = new WeakHashMap<>();

    /** By the client's path, or else by its source reference. */
    private final Map<Object, Document> documents = new LinkedHashMap<>();

    /** The sources that the client can ask for by reference, which counts from 1. */
    private final List<Source> shown = new ArrayList<>();

    private volatile Coordinates coordinates = Coordinates.DEFAULT;
    private int lastBreakpointId;

    Sources(IDebugProtocolClient client) {
        this.client = client;
    }

    Coordinates coordinates() {
        return coordinates;
    }

    void coordinates(Coordinates clients) {
        coordinates = clients;
    }

    /** Loads the sources of the functions in the engines' own Bindings, so that their breakpoints are verified at once. */
    void open(List<Runner> engines) {
        for (Runner engine : engines) {
            ScriptContext context = engine.context();
            if (!(context.getBindings(ScriptContext.ENGINE_SCOPE) instanceof ScriptBindings)) {
                continue;
            }
            Namespace names = engine.namespace(context);
            for (String name : names.names()) {
                Closure function = names.function(engine.language, name);
                // Only a run knows the folder that a module came from.
                if (function != null && function.environment.namespace == names) {
                    load(function.code, null);
                }
            }
        }
    }

    /** @param granted the folder that the run imports from */
    LoadedSource load(Closure function, @Nullable Path granted) {
        Namespace namespace = function.environment.namespace;
        return load(function.code, namespace.root() == namespace ? null : granted);
    }

    /** Notes that code of a source is about to run, and verifies the breakpoints that have waited for the source. */
    LoadedSource load(Code code, @Nullable Path importedFrom) {
        LoadedSource source;
        List<Breakpoint> verified;
        synchronized (this) {
            source = loaded.get(code.source);
            if (source != null) {
                return source;
            }
            source = new LoadedSource(code, OwnFile.of(code.source, importedFrom));
            loaded.put(code.source, source);
            Document document = bind(code.source, source);
            verified = document == null || document.isVerified ? List.of() : describe(document, source);
        }
        for (Breakpoint breakpoint : verified) {
            BreakpointEventArguments event = new BreakpointEventArguments();
            event.setReason(BreakpointEventArgumentsReason.CHANGED);
            event.setBreakpoint(breakpoint);
            client.breakpoint(event);
        }
        return source;
    }

    /** Gives a source the breakpoints of the document that it matches best. A document without any comes last. */
    private @Nullable Document bind(Source source, LoadedSource state) {
        Document best = documents.values().stream()
                .filter(document -> document.match(source, state) != Document.Match.NONE)
                .max(Comparator.comparing((Document document) -> !document.breakpoints.isEmpty())
                        .thenComparing(document -> document.match(source, state)))
                .orElse(null);
        state.bind(best);
        return best;
    }

    synchronized Breakpoint[] setBreakpoints(SetBreakpointsArguments request) {
        Integer given = request.getSource().getSourceReference();
        int reference = given == null ? 0 : given;
        String name = request.getSource().getPath();
        if (reference <= 0 && name == null) {
            throw new RequestFailure("the source needs a 'path' or a 'sourceReference'");
        }
        Path path = reference > 0 ? null : Coordinates.pathFromClient(name);
        List<LineBreakpoint> breakpoints = new ArrayList<>();
        for (SourceBreakpoint asked : requireNonNullElse(request.getBreakpoints(), new SourceBreakpoint[0])) {
            String condition =
                    asked.getCondition() == null || asked.getCondition().isBlank() ? null : asked.getCondition();
            breakpoints.add(
                    new LineBreakpoint(++lastBreakpointId, coordinates.lineFromClient(asked.getLine()), condition));
        }
        Document document = new Document(path, reference, breakpoints);
        documents.put(path != null ? path : reference, document);

        // Where a host has loaded several versions of a file, the one that the editor shows gives the lines.
        Source best = null;
        for (Map.Entry<Source, LoadedSource> entry : loaded.entrySet()) {
            if (bind(entry.getKey(), entry.getValue()) == document
                    && (best == null || document.hasTextOf(entry.getKey()))) {
                best = entry.getKey();
            }
        }
        return describe(document, best == null ? null : loaded.get(best)).toArray(new Breakpoint[0]);
    }

    private List<Breakpoint> describe(Document document, @Nullable LoadedSource source) {
        document.isVerified = source != null;
        List<Breakpoint> described = new ArrayList<>();
        for (LineBreakpoint asked : document.breakpoints) {
            int line = source == null ? -1 : source.lineOf(asked);
            Breakpoint breakpoint = new Breakpoint();
            breakpoint.setId(asked.id());
            breakpoint.setVerified(line > 0);
            breakpoint.setLine(coordinates.lineToClient(line > 0 ? line : asked.line()));
            if (line < 0) {
                breakpoint.setReason(
                        source == null ? BreakpointNotVerifiedReason.PENDING : BreakpointNotVerifiedReason.FAILED);
                breakpoint.setMessage(
                        source == null ? "This script has not run yet." : "No statement starts on or after this line.");
            }
            described.add(breakpoint);
        }
        return described;
    }

    /** Names a function's source to the client: by a path if a file is known, and otherwise by a reference. */
    org.eclipse.lsp4j.debug.Source describe(Closure function, @Nullable Path granted) {
        LoadedSource state = load(function, granted);
        org.eclipse.lsp4j.debug.Source described = new org.eclipse.lsp4j.debug.Source();
        described.setName(shortName(function.code.source));
        synchronized (this) {
            Path path =
                    state.document != null ? state.document.path : state.ownFile != null ? state.ownFile.path() : null;
            if (path != null) {
                described.setName(String.valueOf(path.getFileName()));
                described.setPath(coordinates.pathToClient(path));
                return described;
            }
            if (state.reference == 0) {
                shown.add(function.code.source);
                state.reference = shown.size();
            }
            described.setSourceReference(state.reference);
        }
        return described;
    }

    static String shortName(Source source) {
        String name = source.name();
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    synchronized String textOf(int reference) {
        if (reference < 1 || reference > shown.size()) {
            throw new RequestFailure("there is no source " + reference);
        }
        return shown.get(reference - 1).text();
    }
}
