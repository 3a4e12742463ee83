package dev.quinteto.hasya.runtime;

import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.number.Integers;
import dev.quinteto.core.text.FloatFormat;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.JavaValueModel;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.value.Pages;
import dev.quinteto.core.value.Preview;
import dev.quinteto.core.value.ValueModel;
import dev.quinteto.core.vm.Closure;
import java.util.List;

/** Hasya's values as tools see them. A list that wraps a host's list is shown as that Java object. */
public enum HasyaValueModel implements ValueModel {
    INSTANCE;

    @Override
    public String typeName(Object value) {
        if (Values.isNumber(value)) {
            return Integers.isInteger(value) ? "entero" : "decimal";
        }
        if (value instanceof Text || value instanceof HasyaList) {
            return value instanceof Text ? "cadena" : "lista";
        }
        if (value instanceof Closure || value instanceof BuiltIn) {
            return "función";
        }
        if (value instanceof HasyaModule) {
            return "módulo";
        }
        return value == Nil.VALUE ? "Nada" : JavaValueModel.INSTANCE.typeName(value);
    }

    @Override
    public void preview(Object value, Preview out) {
        if (value instanceof Text text) {
            text.preview(out, '\'');
        } else if (value instanceof Double real) {
            out.append(FloatFormat.format(real));
        } else if (value instanceof HasyaList list && !list.isHosts()) {
            out.children(this, list, '[', ']');
        } else if (value instanceof Closure closure) {
            out.append("<función " + closure.name() + ">");
        } else if (value instanceof BuiltIn builtIn) {
            out.append("<función " + builtIn.spelling() + ">");
        } else if (value instanceof HasyaModule || value == Nil.VALUE) {
            out.append(value == Nil.VALUE ? "Nada" : value.toString());
        } else {
            JavaValueModel.INSTANCE.preview(unwrapped(value), out);
        }
    }

    @Override
    public int childCount(Object value) {
        if (value instanceof HasyaList list && !list.isHosts()) {
            return list.size();
        }
        return value instanceof HasyaModule module
                ? module.memberNames().size()
                : JavaValueModel.INSTANCE.childCount(unwrapped(value));
    }

    @Override
    public boolean isIndexed(Object value) {
        return value instanceof HasyaList || JavaValueModel.INSTANCE.isIndexed(value);
    }

    @Override
    public List<Child> children(Object value, int start, int count) {
        if (value instanceof HasyaList list && !list.isHosts()) {
            Meter unlimited = new Meter();
            return Pages.of(list.size(), start, count, i -> Child.at(i, list.get(unlimited, i), this));
        }
        if (value instanceof HasyaModule module) {
            List<String> names = module.memberNames();
            return Pages.of(names.size(), start, count, i -> new Child(names.get(i), module.read(names.get(i)), this));
        }
        return JavaValueModel.INSTANCE.children(unwrapped(value), start, count);
    }

    private static Object unwrapped(Object value) {
        return value instanceof HasyaList list ? list.identity() : value;
    }
}
