package dev.quinteto.enderlang;

import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.run.Closure;
import dev.quinteto.core.run.Compilation;
import dev.quinteto.core.run.Language;
import dev.quinteto.core.run.Meter;
import dev.quinteto.core.run.Run;
import dev.quinteto.core.run.ScriptError;
import dev.quinteto.core.scope.Cell;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.typed.HostValues;
import dev.quinteto.enderlang.check.BuiltInChecker;
import dev.quinteto.enderlang.check.Checker;
import dev.quinteto.enderlang.lower.Lowering;
import dev.quinteto.enderlang.syntax.EnderLangParser;
import dev.quinteto.enderlang.syntax.Item;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Wires the stages together. The values that cross here are host values, which are their own Java form. */
final class EnderLangLanguage extends Language {
    static final EnderLangLanguage INSTANCE = new EnderLangLanguage();

    private EnderLangLanguage() {}

    @Override
    public Code compile(Compilation compilation) {
        List<Item> items = EnderLangParser.parse(compilation.diagnostics());
        compilation.diagnostics().stopOnErrors();
        return Lowering.lower(compilation, this, Checker.check(compilation, items));
    }

    @Override
    public Object call(Run run, Object callee, Object[] arguments) {
        return HostFunctions.call(run, this, callee, arguments);
    }

    @Override
    public List<String> words() {
        Set<String> words = new TreeSet<>(EnderLangParser.keywords());
        words.addAll(BuiltInChecker.NAMES);
        words.add("barrel");
        return List.copyOf(words);
    }

    @Override
    public Object undefined(Run run, Cell cell) {
        if (cell.global().declaration() == null) {
            return super.undefined(run, cell);
        }
        throw new ScriptError(Messages.quote(cell.name()) + " has no value: its declaration never ran, or the host removed it");
    }

    @Override
    public Object fromJava(Meter meter, @Nullable Object value) {
        return HostValues.fromJava(value);
    }

    @Override
    public @Nullable Object toJava(Meter meter, Object value) {
        return HostValues.toJava(value);
    }

    @Override
    public boolean hasPlainNumbers() {
        return true;
    }

    @Override
    public boolean isScriptObject(Object javaValue) {
        return javaValue instanceof Map<?, ?>;
    }

    @Override
    public @Nullable Closure method(Object receiver, String name, @Nullable Closure topLevel) {
        return topLevel;
    }
}
