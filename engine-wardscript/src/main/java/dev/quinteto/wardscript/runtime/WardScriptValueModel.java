package dev.quinteto.wardscript.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.value.JavaValueModel;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.value.Pages;
import dev.quinteto.core.value.Preview;
import dev.quinteto.core.value.ValueModel;
import dev.quinteto.core.vm.Closure;
import java.util.ArrayList;
import java.util.List;

/**
 * WardScript's values as tools see them. A sound string is shown as its text, and a sound list has its items for children;
 * any other node, a ring included, has its members.
 */
public enum WardScriptValueModel implements ValueModel {
    INSTANCE;

    /** Enough bytes for more characters than a preview shows. */
    private static final int PREVIEW_BYTES = 4 * (Preview.MAX_CHARACTERS + 1);

    @Override
    public String typeName(Object value) {
        if (value instanceof Node) {
            return isString(value) ? "string" : isList(value) ? "list" : "node";
        }
        if (value instanceof Closure || value instanceof Native) {
            return "function";
        }
        return value instanceof Long ? "byte" : value == Nil.VALUE ? "nil" : JavaValueModel.INSTANCE.typeName(value);
    }

    @Override
    public void preview(Object value, Preview out) {
        if (isString(value)) {
            out.quote(new String(Chain.STRING.firstBytes(new Meter(), value, PREVIEW_BYTES), UTF_8), '"');
        } else if (isList(value)) {
            out.children(this, value, '[', ']');
        } else if (value instanceof Node) {
            out.children(this, value, '{', '}');
        } else if (value instanceof Native function) {
            out.append("<function " + function.label() + ">");
        } else if (value == Nil.VALUE) {
            out.append("nil");
        } else {
            JavaValueModel.INSTANCE.preview(value, out);
        }
    }

    @Override
    public int childCount(Object value) {
        if (!(value instanceof Node node)) {
            return JavaValueModel.INSTANCE.childCount(value);
        }
        if (!isList(node)) {
            return node.shape.size();
        }
        int count = 0;
        for (Object rest = node.get(0); rest instanceof Node link; rest = Chain.LIST.next(link)) {
            count++;
        }
        return count;
    }

    @Override
    public boolean isIndexed(Object value) {
        return isList(value) || JavaValueModel.INSTANCE.isIndexed(value);
    }

    @Override
    public List<Child> children(Object value, int start, int count) {
        if (!(value instanceof Node node)) {
            return JavaValueModel.INSTANCE.children(value, start, count);
        }
        if (isList(node)) {
            return items(node, start, count);
        }
        List<String> names = List.copyOf(node.shape.names());
        return Pages.of(names.size(), start, count, i -> new Child(names.get(i), node.get(i), this));
    }

    private List<Child> items(Node list, int start, int count) {
        List<Child> page = new ArrayList<>();
        Object rest = list.get(0);
        for (int index = 0; page.size() < count && rest instanceof Node link; index++) {
            if (index >= start) {
                page.add(Child.at(index, Chain.LIST.value(link), this));
            }
            rest = Chain.LIST.next(link);
        }
        return page;
    }

    private static boolean isString(Object value) {
        return value instanceof Node node && node.has(Chain.STRING.valueName) && isSound(Chain.STRING, node);
    }

    private static boolean isList(Object value) {
        return value instanceof Node node
                && node.shape == Shape.LIST
                && (node.get(0) == Nil.VALUE || (node.get(0) instanceof Node first && isSound(Chain.LIST, first)));
    }

    private static boolean isSound(Chain chain, Node first) {
        return chain.flaw(new Meter(), first, true) == null;
    }
}
