package dev.quinteto.core.vm;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Catalog;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.syntax.Phrasebook;
import dev.quinteto.core.text.HostText;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Conversion;
import dev.quinteto.core.value.JavaValueModel;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.value.ValueModel;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that the core knows of a language. Each has one stateless instance.
 *
 * <p>As a {@link Conversion} it converts the values of a dynamic language, and the host values of a typed one. A
 * {@link Closure} of any language is its own Java form, and must pass both ways unchanged.
 */
public abstract class Language implements Conversion, Catalog {
    /** Turns a source into its top-level code, which has no parameters. Errors go to the compilation's diagnostics. */
    public abstract Code compile(Compilation compilation);

    /**
     * Calls a value that is not a {@link Closure}: a built-in, a Java function, or something that cannot be called.
     *
     * @return the result, or a {@link Trampoline} to the closure that gives it
     */
    public abstract Object call(Run run, Object callee, Object[] arguments);

    /** How tools see this language's values. A declared variable's value has the static type as its model instead. */
    public ValueModel values() {
        return JavaValueModel.INSTANCE;
    }

    /** The keywords and the built-in names, for completion. */
    public abstract List<String> words();

    /**
     * What can follow a dot after one of the language's own values, for completion. Each name leads to the value that
     * it holds, or to {@code Nil} if it is a method. A typed language is asked about a static type instead, and answers
     * with static types. No code of a script or of the host runs.
     */
    public Map<String, Object> members(Object subject) {
        return Map.of();
    }

    /** The names that can follow a dot after a built-in name, for completion. */
    public List<String> membersOfBuiltIn(String name) {
        return List.of();
    }

    /** Tells whether the members of a value's Java form can follow a dot after the value. */
    public boolean hasHostMembers(Object value) {
        return false;
    }

    /** An answer of {@link #members} that has only methods so far. */
    public static Map<String, Object> methodsNamed(List<String> names) {
        Map<String, Object> members = new HashMap<>();
        for (String name : names) {
            members.put(name, Nil.VALUE);
        }
        return members;
    }

    /** Gives the value of a top-level name that neither script nor host has set, such as a built-in, or fails. */
    public Object undefined(Run run, Cell cell) {
        List<String> known = new ArrayList<>(words());
        known.addAll(cell.neighbours());
        throw new ScriptError(unknownName("unknown name {0}", cell.name(), Spelling.nearest(cell.name(), known)));
    }

    /** The table of answers to the habits of other languages; null if the language has none. Only errors need it. */
    public @Nullable Phrasebook phrasebook() {
        return null;
    }

    /**
     * Words the error for a name that nobody has declared.
     *
     * @param complaint such as "unknown variable {0}"
     * @param meant the nearest name that exists, if any is near
     */
    public final Message unknownName(@Template String complaint, String name, @Nullable String meant) {
        Message unknown = Message.of(complaint, Messages.quote(name));
        Phrasebook phrasebook = phrasebook();
        return phrasebook == null
                ? Spelling.suggest(unknown, meant)
                : phrasebook.unknownName(unknown, name, meant, words());
    }

    /** Gives the likely cause of an index that is one past the end at a position; null if the language knows of none. */
    public @Nullable Message causeOfOffByOne(Source source, int position) {
        return null;
    }

    /** Tells whether a function can be called with so many arguments. */
    public boolean accepts(Closure function, int count) {
        return count == function.code.parameters.length;
    }

    /** Adapts too many or too few arguments to a function's parameters, or throws. */
    public Object[] bind(Run run, Closure function, Object[] arguments) {
        throw new ScriptError(
                Messages.wrongArgumentCount(function.name(), function.code.parameters.length, arguments.length));
    }

    /**
     * Offers a second Java form of a value, for a parameter or result type that its usual form does not fit.
     *
     * @return null if there is none
     */
    public @Nullable Object coerce(Meter meter, Object value, Class<?> target) {
        return null;
    }

    /** The truth value that a number stands for: only 0 and 1 do, and only in a language without booleans. */
    public final @Nullable Boolean truthOf(Meter meter, @Nullable Object value) {
        if (!(value instanceof Long || value instanceof Integer) || ((Number) value).longValue() >>> 1 != 0) {
            return null;
        }
        return coerce(meter, ((Number) value).longValue(), Boolean.class) instanceof Boolean truth ? truth : null;
    }

    /** The host's {@code CharSequence} that a value was made from, if any. */
    public @Nullable HostText hostTextOf(Object value) {
        return value instanceof Text text ? text.hostText() : null;
    }

    /**
     * Tells whether each {@code Long} and {@code Double} is its own Java form, both ways, and narrower numbers can come
     * in as those. Calls of Java then skip the conversion of such numbers, and keep them unboxed.
     */
    public boolean hasPlainNumbers() {
        return false;
    }

    /** Does as {@link #fromJava} for a string. The general method is too large for HotSpot to inline into a hot loop. */
    public Object fromString(Meter meter, String text) {
        return fromJava(meter, text);
    }

    /**
     * Fails if a value may not be used as a host object, before one of its members is looked up. An inline cache that has met
     * the class of the value does not ask again.
     */
    public void requireHostObject(Object receiver, String member) {}

    /**
     * Tells whether a value is certain to reach Java as a {@code String}. A text made from a host's {@code CharSequence} goes
     * back as that object instead.
     */
    public boolean isPlainString(Object value) {
        return value instanceof Text text ? text.hostText() == null : value instanceof String;
    }

    /** Tells whether an integer from Java comes in as the {@code Long} of the same value. */
    public boolean isOwnInteger(long value) {
        return hasPlainNumbers();
    }

    /** Tells whether a value that came from a host's variable is a copy that each read must make anew. */
    public boolean copiesAtEachRead(Object value) {
        return hostTextOf(value) != null;
    }

    /** Tells whether a Java value stands for a node, record or module, which {@code invokeMethod} can be given. */
    public boolean isScriptObject(Object javaValue) {
        return false;
    }

    /**
     * Finds the function that {@code invokeMethod} calls on a script object.
     *
     * @param topLevel the top-level function of that name, if any
     */
    public @Nullable Closure method(Object receiver, String name, @Nullable Closure topLevel) {
        return null;
    }

    /**
     * Tells whether the function that {@link #method} finds gets the object as its first argument, if it has a
     * parameter to spare.
     */
    public boolean passesReceiver() {
        return true;
    }

    /**
     * The private names of which each task has its own value, which is saved at a pause and restored on resuming. Each maps
     * to the value that the name counts as having while it is unset.
     */
    public Map<Global, Object> taskLocals() {
        return Map.of();
    }

    /** The exit code after a run that ended normally. */
    public int exitCode(Run run, Environment environment) {
        return run.exitCode();
    }

    /** A language without a catalog has its own messages in English only. */
    @Override
    public @Nullable InputStream openTranslations(String fileName) {
        return null;
    }
}
