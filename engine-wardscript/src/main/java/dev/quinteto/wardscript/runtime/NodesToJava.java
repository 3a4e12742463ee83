package dev.quinteto.wardscript.runtime;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.text.HostText;
import dev.quinteto.core.value.JavaCopies;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.run.EngineMeter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives nodes their Java form, without recursion. A node that is met again has the same form, except inside itself. */
final class NodesToJava {
    private static final int OBJECT_BYTES = 64;
    private static final int ITEM_BYTES = 8;

    /**
     * More steps than a heap full of nodes takes. Only chains that share long tails get that far, whose copies grow with
     * the square of their size; and no limit holds where the host reads a variable.
     */
    private static final long MAX_STEPS = Runtime.getRuntime().maxMemory() / 8;

    private static final class Unfinished {
        final Node list;
        final List<@Nullable Object> items = JavaCopies.newList(0);
        Object rest;

        Unfinished(Node list, Object rest) {
            this.list = list;
            this.rest = rest;
        }
    }

    private final Meter meter;
    private final Language language;
    private final long stepsAtStart;

    /** The Java form of each node that has one; for a list that is being filled, its {@link Unfinished}. */
    private final IdentityHashMap<Node, Object> forms = new IdentityHashMap<>(0);

    private final Deque<Unfinished> unfinished = new ArrayDeque<>(0);

    NodesToJava(Meter meter, Language language) {
        this.meter = meter;
        this.language = language;
        this.stepsAtStart = meter.steps();
    }

    Object convert(Node node) {
        Object form = begin(node);
        fillLists();
        return form;
    }

    /** The items of a list, whose nodes may have further members; null if it is no list. */
    @Nullable
    Object asLooseList(Node node) {
        Object items = beginList(node, false);
        fillLists();
        return items;
    }

    /** The text of a string; null if it is none. If strict, its links must have no further members. */
    @Nullable
    String asString(Node node, boolean strict) {
        if (!node.has(Chain.STRING.valueName) || Chain.STRING.flaw(meter, node, strict) != null) {
            return null;
        }
        return decode(meter, Chain.STRING.bytes(meter, node));
    }

    /** The text of a string that is as the language made it, which needs no converter; null for any other node. */
    static @Nullable String plainString(Meter meter, Node node) {
        return Chain.isPackedString(node) ? decode(meter, Chain.packedBytes(meter, node)) : null;
    }

    private static String decode(Meter meter, byte[] bytes) {
        meter.allocate(bytes.length);
        return Bytes.decode(meter, bytes, bytes.length);
    }

    private Object begin(Node node) {
        Object form = asString(node, true);
        HostText text = node.hostText();
        if (text != null && text.snapshot().equals(form)) {
            return text.toJava();
        }
        if (form == null && node.shape.size() == 1) {
            form = beginList(node, true);
        }
        return form != null ? form : new NodeMap(((EngineMeter) meter).runner, language, node);
    }

    private @Nullable Object beginList(Node node, boolean strict) {
        Object root = node.find("$root");
        if (root != Nil.VALUE && (!(root instanceof Node) || Chain.LIST.flaw(meter, root, strict) != null)) {
            return null;
        }
        Unfinished list = new Unfinished(node, requireNonNull(root));
        forms.put(node, list);
        unfinished.push(list);
        return list.items;
    }

    private void fillLists() {
        while (!unfinished.isEmpty()) {
            Unfinished list = unfinished.element();
            if (list.rest instanceof Node link) {
                list.rest = Chain.LIST.next(meter, link);
                list.items.add(item(Chain.LIST.value(link)));
            } else {
                forms.put(unfinished.pop().list, list.items);
            }
        }
    }

    private @Nullable Object item(Object value) {
        meter.step();
        meter.allocate(ITEM_BYTES);
        if (meter.steps() - stepsAtStart > MAX_STEPS) {
            throw Meter.outOfMemory();
        }
        if (!(value instanceof Node node)) {
            return JavaValues.toJava(meter, language, value);
        }
        Object form = forms.get(node);
        if (form == null) {
            meter.allocate(OBJECT_BYTES);
            form = begin(node);
            forms.putIfAbsent(node, form);
        }
        return form instanceof Unfinished ? new NodeMap(((EngineMeter) meter).runner, language, node) : form;
    }
}
