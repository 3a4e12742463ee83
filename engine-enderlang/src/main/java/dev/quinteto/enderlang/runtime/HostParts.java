package dev.quinteto.enderlang.runtime;

import static dev.quinteto.enderlang.runtime.Types.BOOK;
import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.TEXT;

import dev.quinteto.core.host.Elements;
import dev.quinteto.core.host.MemberSite;
import dev.quinteto.core.host.Members;
import dev.quinteto.core.ir.Op;
import dev.quinteto.core.run.Environment;
import dev.quinteto.core.run.Run;
import dev.quinteto.core.run.ScriptError;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.text.Texts;
import dev.quinteto.core.typed.HostValues;
import java.util.Iterator;
import java.util.Set;

/** What the language adds to the core's members and elements: a host's text or set acts as a script's does. */
public final class HostParts {
    private HostParts() {}

    @Op
    public static Object element(Run run, Environment environment, Object container, Object key) {
        if (container instanceof CharSequence) {
            int book = (int) Texts.codePointAt((Text) TEXT.fromJava(run, container), HostValues.toLong(EMERALD, key));
            return Character.isBmpCodePoint(book) ? (Object) (char) book : Character.toString(book);
        }
        if (container instanceof Set<?> set) {
            long index = HostValues.toLong(EMERALD, key);
            if (index < 0 || index >= set.size()) {
                throw new ScriptError("index " + index + " is out of range for a length of " + set.size());
            }
            run.work(index);
            Iterator<?> items = set.iterator();
            for (int i = 0; i < index; i++) {
                items.next();
            }
            return HostValues.fromJava(items.next());
        }
        return Elements.read(run, environment.language, container, key);
    }

    @Op
    public static void setElement(Run run, Environment environment, Object container, Object key, Object value) {
        Elements.write(run, environment.language, container, key, value);
    }

    @Op
    public static long size(Run run, Environment environment, Object value) {
        return value instanceof Character ? 1 : Elements.length(run, environment.language, value);
    }

    /** Tells whether a call with so many arguments could be of a built-in method, depending on the receiver. */
    public static boolean mayBeBuiltIn(String method, int argumentCount) {
        return argumentCount == 0 ? Books.METHODS.contains(method) : argumentCount == 1 && method.equals("contains");
    }

    /** The built-in {@code contains} goes before Java's, for which an emerald would never be an {@code Integer}. */
    @Op
    public static boolean isBuiltIn(Run run, MemberSite site, Object receiver) {
        if (site.name().equals("contains")) {
            return receiver instanceof Set<?>;
        }
        return Types.isBookOrText(HostValue.scalarType(receiver)) && !Members.hasMethod(run, site, receiver, 0);
    }

    /** A book reaches the host as a text, so a text of one character has the methods of a book too. */
    @Op
    public static Object callBuiltIn(Run run, MemberSite site, Object receiver, Object[] arguments) {
        String method = site.name();
        if (method.equals("contains")) {
            return Elements.contains(run, site.language(), receiver, arguments[0]);
        }
        if (receiver instanceof CharSequence && (method.equals("toUpper") || method.equals("toLower"))) {
            return Books.mapCase(run, (Text) TEXT.fromJava(run, receiver), method.equals("toUpper"))
                    .toString(run);
        }
        int book = ((Long) BOOK.fromJava(run, receiver)).intValue();
        return switch (method) {
            case "toCode" -> (long) book;
            case "toUpper" -> (char) Books.toUpper(book);
            case "toLower" -> (char) Books.toLower(book);
            case "isLetter" -> Books.isLetter(book);
            case "isUpper" -> Books.isUpper(book);
            case "isLower" -> Books.isLower(book);
            case "isDigit" -> Books.isDigit(book);
            default -> Books.isSpace(book);
        };
    }
}
