package dev.quinteto.harness;

import dev.quinteto.QuintetoException;
import dev.quinteto.core.host.describe.MemberNames;
import dev.quinteto.core.typed.ScalarType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.Job;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import dev.quinteto.core.vm.scope.Cell;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Lists what can follow {@code a.b.} where {@code a} is a top-level name of a live engine. Only stored values are read,
 * so no code of a script or of the host runs, and a path that leads through a host object gives nothing.
 */
final class MemberCompletion extends Job {
    private final Language language;
    private final List<String> path;
    private final SortedSet<String> names = new TreeSet<>();

    private MemberCompletion(Language language, List<String> path) {
        this.language = language;
        this.path = path;
    }

    /** The names that can follow a path, which is a top-level name and then any members. */
    static SortedSet<String> after(Runner runner, List<String> path) throws QuintetoException {
        MemberCompletion completion = new MemberCompletion(runner.language, path);
        runner.execute(completion);
        return completion.names;
    }

    @Override
    protected boolean runsCode() {
        return false;
    }

    @Override
    protected @Nullable Object perform(Run run) {
        String name = path.get(0);
        Cell cell = run.runner.namespace(run.context).owner(language, name);
        if (cell != null) {
            listForScriptValue(run, subjectIn(cell));
            return null;
        }
        Object java = run.context.getAttribute(name);
        if (java != null) {
            listForJavaValue(run, java);
        } else if (path.size() == 1) {
            names.addAll(language.membersOfBuiltIn(name));
        }
        return null;
    }

    /** A variable's static type, or its value where the type does not tell the members. */
    private static @Nullable Object subjectIn(Cell cell) {
        return cell.global().declaration() instanceof StaticType type
                        && !(type instanceof ScalarType scalar && scalar.kind == ScalarType.Kind.HOST)
                ? type
                : cell.peek();
    }

    private void listForScriptValue(Run run, @Nullable Object root) {
        Object subject = root;
        for (String member : path.subList(1, path.size())) {
            subject = subject == null ? null : language.members(subject).get(member);
        }
        if (subject != null) {
            list(run, subject, language.hasHostMembers(subject) ? language.toJava(run, subject) : null);
        }
    }

    private void listForJavaValue(Run run, Object java) {
        Object value = language.fromJava(run, standInFor(java));
        if (path.size() > 1) {
            listForScriptValue(run, value);
        } else {
            list(run, value, language.hasHostMembers(value) ? java : null);
        }
    }

    private void list(Run run, Object subject, @Nullable Object hostObject) {
        names.addAll(language.members(subject).keySet());
        if (hostObject != null) {
            names.addAll(MemberNames.ofObject(hostObject, run.hostAccess));
        }
    }

    /** Converting a host's text, number or list calls its methods, so a dummy of the same kind is converted instead. */
    private static Object standInFor(Object java) {
        if (java instanceof CharSequence) {
            return "text";
        }
        if (java instanceof Number) {
            return 0L;
        }
        return java instanceof List<?> ? List.of() : java.getClass().isArray() ? new Object[0] : java;
    }
}
