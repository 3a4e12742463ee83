package dev.quinteto.hasya.runtime;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Numbers;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.BuiltInHandle;
import dev.quinteto.core.vm.Language;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How values cross to and from Java. No list is ever copied, so cycles and sharing need no care. */
public final class JavaValues {
    private JavaValues() {}

    public static Object fromJava(Meter meter, Language language, @Nullable Object value) {
        if (value == null) {
            return Nil.VALUE;
        }
        Number number = Numbers.fromJava(meter, value);
        return number != null ? number : fromObject(meter, language, value);
    }

    private static Object fromObject(Meter meter, Language language, Object value) {
        if (value instanceof Boolean truth) {
            return Values.of(truth);
        }
        // The commonest list is told by its class, without the slow tests of interfaces.
        if (value.getClass() == ArrayList.class) {
            return HasyaList.sharing(new HostList(language, value));
        }
        if (value instanceof CharSequence || value instanceof Character) {
            return Text.fromJava(meter, value instanceof CharSequence text ? text : value.toString());
        }
        if (value instanceof ListView view) {
            return view.list;
        }
        if (value instanceof List<?> || value.getClass().isArray()) {
            return HasyaList.sharing(new HostList(language, value));
        }
        return value instanceof BuiltInHandle handle && handle.language == language ? handle.builtIn : value;
    }

    public static @Nullable Object toJava(Meter meter, Language language, Object value) {
        if (value instanceof Text text) {
            return text.toJava(meter);
        }
        if (value instanceof HasyaList list) {
            return list.toJava(meter, language);
        }
        if (value instanceof BuiltIn builtIn) {
            return new BuiltInHandle(meter, language, builtIn.spelling(), builtIn);
        }
        return value == Nil.VALUE ? null : value;
    }
}
