package dev.quinteto.hasya.runtime;

import dev.quinteto.core.error.ScriptError;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.vm.Closure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The parameters of a function, as the details of its code. Default values are captures of each closure. */
public final class Parameters {
    private final List<String> names;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<String, Integer> defaults;

    /** @param defaults for each parameter that has a default value, which capture holds it */
    public Parameters(List<String> names, Map<String, Integer> defaults) {
        this.names = List.copyOf(names);
        this.defaults = new HashMap<>(defaults);
        for (String name : names) {
            indexes.put(name, indexes.size());
        }
    }

    /** Tells whether so many positional arguments will do. */
    public boolean accepts(int count) {
        return count <= names.size() && defaults.keySet().containsAll(names.subList(count, names.size()));
    }

    /** Gives one value for each parameter. The last arguments are the named ones. */
    public Object[] bind(Meter meter, Closure function, Object[] arguments, String[] argumentNames) {
        meter.work(names.size());
        int positional = arguments.length - argumentNames.length;
        if (positional > names.size()) {
            throw Errors.argumentCount(function.name(), names.size() - defaults.size(), names.size(), arguments.length);
        }
        Object[] values = new Object[names.size()];
        System.arraycopy(arguments, 0, values, 0, positional);
        for (int i = 0; i < argumentNames.length; i++) {
            String name = argumentNames[i];
            Integer index = indexes.get(name);
            if (index == null) {
                throw new ScriptError(
                        Spelling.suggest(complaint("{0} has no parameter {1}", function, name), name, names));
            }
            if (index < positional) {
                throw new ScriptError(complaint("{0} got two values for {1}", function, name));
            }
            values[index] = arguments[positional + i];
        }
        for (int i = positional; i < values.length; i++) {
            if (values[i] == null) {
                Integer capture = defaults.get(names.get(i));
                if (capture == null) {
                    throw new ScriptError(complaint("{0} got no value for its parameter {1}", function, names.get(i)));
                }
                values[i] = function.captures[capture];
            }
        }
        return values;
    }

    private static Message complaint(@Template String template, Closure function, String parameter) {
        return Message.of(template, Messages.quote(function.name()), Messages.quote(parameter));
    }
}
