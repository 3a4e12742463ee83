package dev.quinteto.core.value;

import dev.quinteto.core.value.ValueModel.Child;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** Builds the short text of a value. Its length and depth are bounded, so a huge or cyclic value is cheap. */
public final class Preview {
    /** How much of a text is shown. */
    public static final int MAX_CHARACTERS = 200;

    private static final int MAX_CHILDREN = 10;
    private static final int MAX_DEPTH = 2;

    /** A larger number is shown as a power of two, because its digits would not fit and would take long to compute. */
    private static final int MAX_BITS = 3 * MAX_CHARACTERS;

    private static final String MORE = "...";

    private final StringBuilder out = new StringBuilder();
    private int depth;

    private Preview() {}

    static String of(ValueModel model, Object value) {
        Preview preview = new Preview();
        model.preview(value, preview);
        return preview.out.toString();
    }

    public void append(String text) {
        out.append(text);
    }

    /** Writes a text between quotes, with escapes. A caller may cut a long text anywhere past {@link #MAX_CHARACTERS}. */
    public void quote(String text, char quote) {
        out.append(quote);
        text.codePoints().limit(MAX_CHARACTERS).forEach(codePoint -> escape(codePoint, quote));
        out.append(text.codePoints().skip(MAX_CHARACTERS).findAny().isPresent() ? MORE : "");
        out.append(quote);
    }

    private void escape(int codePoint, char quote) {
        if (codePoint == quote || codePoint == '\\') {
            out.append('\\').appendCodePoint(codePoint);
        } else if (codePoint == '\n' || codePoint == '\t') {
            out.append(codePoint == '\n' ? "\\n" : "\\t");
        } else if (Character.isISOControl(codePoint)) {
            out.append(codePoint < 0x10 ? "\\x0" : "\\x").append(Integer.toHexString(codePoint));
        } else {
            out.appendCodePoint(codePoint);
        }
    }

    public void number(BigInteger integer) {
        out.append(
                integer.bitLength() <= MAX_BITS
                        ? integer.toString()
                        : (integer.signum() < 0 ? "~-2^" : "~2^") + (integer.bitLength() - 1));
    }

    public void number(BigDecimal decimal) {
        if (decimal.unscaledValue().bitLength() <= MAX_BITS) {
            out.append(decimal);
        } else {
            number(decimal.unscaledValue());
            out.append(" * 10^").append(-(long) decimal.scale());
        }
    }

    /** Writes a container's first children between brackets, with their names unless they are elements. */
    public void children(ValueModel model, Object container, char open, char close) {
        List<Child> children = model.children(container, 0, MAX_CHILDREN + 1);
        out.append(open);
        depth++;
        for (int i = 0; i < children.size(); i++) {
            out.append(i == 0 ? "" : ", ");
            if (i == MAX_CHILDREN || depth > MAX_DEPTH || out.length() > MAX_CHARACTERS) {
                out.append(MORE);
                break;
            }
            Child child = children.get(i);
            out.append(model.isIndexed(container) ? "" : child.name() + ": ");
            child.model().preview(child.value(), this);
        }
        depth--;
        out.append(close);
    }

    /**
     * The text of a map's key, as the name of its entry. A key that is a container is named only by its type, because
     * the key could contain the map.
     */
    static String ofKey(ValueModel model, Object key) {
        return model.childCount(key) == 0 ? of(model, key) : model.typeName(key);
    }
}
