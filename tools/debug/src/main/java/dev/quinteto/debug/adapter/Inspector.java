package dev.quinteto.debug.adapter;

import dev.quinteto.HostAccess;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.value.ValueModel;
import dev.quinteto.core.value.ValueModel.Child;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.scope.Namespace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopePresentationHint;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.jspecify.annotations.Nullable;

/**
 * Shows a stopped script to the client: its stack, scopes and values. Only {@link #evaluate} runs code of a script's or the
 * host's, and never for a hover. The references that it hands out end with the stop.
 */
final class Inspector {
    /** The most children in one answer, for a client that asks for all of a huge list. */
    private static final int MAX_PAGE = 10_000;

    private final Session session;
    private final List<CallFrame> stack;
    private final @Nullable QuintetoException failure;
    private final Map<Integer, Object> referents = new ConcurrentHashMap<>();
    private final IdentityHashMap<CallFrame, Integer> frameIds = new IdentityHashMap<>();
    private final HostFields hostFields;

    /** Variables that are read anew for each request, since an evaluation can change them. */
    private record Group(Supplier<List<Child>> members) {}

    Inspector(Session session, List<CallFrame> stack, @Nullable QuintetoException failure) {
        this.session = session;
        this.stack = stack;
        this.failure = failure;
        this.hostFields = new HostFields(
                stack.isEmpty() ? HostAccess.EXPORTED : stack.get(0).run().hostAccess);
    }

    /** The one method that any thread may call. */
    boolean owns(int reference) {
        return referents.containsKey(reference);
    }

    private int refer(Object referent) {
        int reference = session.threads.newReference();
        referents.put(reference, referent);
        return reference;
    }

    private CallFrame frame(@Nullable Integer id) {
        Object referent = id != null ? referents.get(id) : stack.isEmpty() ? null : stack.get(0);
        if (referent instanceof CallFrame frame) {
            return frame;
        }
        throw new RequestFailure("there is no such frame");
    }

    StackTraceResponse stackTrace(StackTraceArguments page) {
        StackTraceResponse response = new StackTraceResponse();
        response.setTotalFrames(stack.size());
        response.setStackFrames(stack.stream()
                .skip(start(page.getStartFrame()))
                .limit(count(page.getLevels()))
                .map(this::describe)
                .toArray(StackFrame[]::new));
        return response;
    }

    private static int start(@Nullable Integer asked) {
        return asked == null ? 0 : Math.max(0, asked);
    }

    private static int count(@Nullable Integer asked) {
        return asked == null || asked <= 0 ? MAX_PAGE : Math.min(asked, MAX_PAGE);
    }

    private StackFrame describe(CallFrame at) {
        Closure function = at.frame().closure;
        Source source = function.code.source;
        Coordinates coordinates = session.sources.coordinates();
        StackFrame frame = new StackFrame();
        frame.setId(frameIds.computeIfAbsent(at, this::refer));
        frame.setName(function.name());
        frame.setSource(session.sources.describe(function, at.run().settings.files()));
        frame.setLine(coordinates.lineToClient(source.line(at.position())));
        frame.setColumn(coordinates.columnToClient(source, at.position()));
        return frame;
    }

    ExceptionInfoResponse exceptionInfo() {
        if (failure == null) {
            throw new RequestFailure("the script has not stopped at an error");
        }
        ExceptionInfoResponse response = new ExceptionInfoResponse();
        response.setExceptionId(failure.kind().name());
        response.setDescription(failure.diagnostic().message());
        response.setBreakMode(ExceptionBreakMode.ALWAYS);
        return response;
    }

    ScopesResponse scopes(int frameId) {
        CallFrame at = frame(frameId);
        List<Scope> scopes = new ArrayList<>();
        // A top level mostly has no locals, and an editor opens only the first scope.
        if (at.frame().closure.code != at.frame().environment().main
                || !locals(at, false).isEmpty()) {
            scopes.add(scope("Locals", () -> locals(at, false)));
            scopes.get(0).setPresentationHint(ScopePresentationHint.LOCALS);
        }
        if (!locals(at, true).isEmpty()) {
            scopes.add(scope("Captured", () -> locals(at, true)));
        }
        Namespace namespace = at.frame().environment().namespace;
        if (namespace.root() == namespace) {
            scopes.add(scope("Top level", at::topLevel));
        } else {
            if (!at.topLevel().isEmpty()) {
                scopes.add(scope("Module", at::topLevel));
            }
            scopes.add(scope("Top level", at::importersTopLevel));
        }
        ScopesResponse response = new ScopesResponse();
        response.setScopes(scopes.toArray(new Scope[0]));
        return response;
    }

    private Scope scope(String name, Supplier<List<Child>> members) {
        Scope scope = new Scope();
        scope.setName(name);
        scope.setVariablesReference(refer(new Group(members)));
        return scope;
    }

    private static List<Child> locals(CallFrame at, boolean captured) {
        return at.locals().values().stream()
                .filter(local -> local.isCaptured() == captured)
                .flatMap(local -> local.show().stream())
                .toList();
    }

    VariablesResponse variables(VariablesArguments page) {
        Object referent = referents.get(page.getVariablesReference());
        boolean indexed = referent instanceof Child parent && parent.model().isIndexed(parent.value());
        int start = start(page.getStart());
        int count = count(page.getCount());
        List<Child> children;
        if (page.getFilter() == (indexed ? VariablesArgumentsFilter.NAMED : VariablesArgumentsFilter.INDEXED)) {
            children = List.of();
        } else if (referent instanceof Child parent) {
            children = childrenOf(parent, start, count);
        } else if (referent instanceof Group group) {
            children = group.members().get().stream().skip(start).limit(count).toList();
        } else {
            throw new RequestFailure("there is no such value");
        }
        VariablesResponse response = new VariablesResponse();
        response.setVariables(children.stream().map(this::describe).toArray(Variable[]::new));
        return response;
    }

    private List<Child> childrenOf(Child parent, int start, int count) {
        return parent.model().childCount(parent.value()) > 0
                ? parent.model().children(parent.value(), start, count)
                : hostFields.of(parent.value()).stream()
                        .skip(start)
                        .limit(count)
                        .toList();
    }

    private Variable describe(Child child) {
        ValueModel model = child.model();
        Object value = child.value();
        Variable variable = new Variable();
        variable.setName(child.name());
        variable.setValue(model.display(value));
        variable.setType(model.typeName(value));
        int count = model.childCount(value);
        if (count > 0 || !hostFields.of(value).isEmpty()) {
            variable.setVariablesReference(refer(child));
        }
        if (count > 0 && model.isIndexed(value)) {
            variable.setIndexedVariables(count);
        }
        return variable;
    }

    EvaluateResponse evaluate(EvaluateArguments request) {
        CallFrame at = frame(request.getFrameId());
        String text = request.getExpression().strip();
        Child result = EvaluateArgumentsContext.HOVER.equals(request.getContext())
                ? follow(at, text)
                : at.lookUp(text).orElseGet(() -> new Evaluation(at, text).result());
        Variable shown = describe(result);
        EvaluateResponse response = new EvaluateResponse();
        response.setResult(shown.getValue());
        response.setType(shown.getType());
        response.setVariablesReference(shown.getVariablesReference());
        response.setIndexedVariables(shown.getIndexedVariables());
        return response;
    }

    /** Finds a path such as {@code a.b.c} among the values on show. Resting the mouse on a name must not call a getter. */
    private Child follow(CallFrame at, String path) {
        String[] names = path.split("\\.", -1);
        Optional<Child> found = at.lookUp(names[0]);
        for (String name : Arrays.asList(names).subList(1, names.length)) {
            found = found.flatMap(parent -> childrenOf(parent, 0, MAX_PAGE).stream()
                    .filter(child -> child.name().equals(name))
                    .findFirst());
        }
        return found.orElseThrow(() -> new RequestFailure("'" + path + "' is no variable or field"));
    }
}
