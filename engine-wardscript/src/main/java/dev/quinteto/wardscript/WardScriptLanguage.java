package dev.quinteto.wardscript;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.syntax.Phrasebook;
import dev.quinteto.core.text.HostText;
import dev.quinteto.core.value.ValueModel;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Environment;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.wardscript.advice.WardScriptPhrasebook;
import dev.quinteto.wardscript.check.Resolver;
import dev.quinteto.wardscript.lower.Lowering;
import dev.quinteto.wardscript.runtime.BuiltIns;
import dev.quinteto.wardscript.runtime.ExitCode;
import dev.quinteto.wardscript.runtime.JavaValues;
import dev.quinteto.wardscript.runtime.Literals;
import dev.quinteto.wardscript.runtime.Node;
import dev.quinteto.wardscript.runtime.Values;
import dev.quinteto.wardscript.runtime.WardScriptValueModel;
import dev.quinteto.wardscript.syntax.Stmt;
import dev.quinteto.wardscript.syntax.TokenType;
import dev.quinteto.wardscript.syntax.WardScriptLexer;
import dev.quinteto.wardscript.syntax.WardScriptParser;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wires the stages of WardScript together. */
final class WardScriptLanguage extends Language {
    static final WardScriptLanguage INSTANCE = new WardScriptLanguage();

    private WardScriptLanguage() {}

    @Override
    public Code compile(Compilation compilation) {
        Diagnostics diagnostics = compilation.diagnostics();
        List<Stmt> source = WardScriptParser.parse(diagnostics);
        if (diagnostics.hasErrors()) {
            compilation.reviewSyntaxErrors(WardScriptLexer::new);
        }
        diagnostics.stopOnErrors();
        return Lowering.lower(compilation, this, source, Resolver.resolve(source, diagnostics, compilation.isModule()));
    }

    @Override
    public Object call(Run run, Object callee, Object[] arguments) {
        return Values.call(run, this, callee, arguments);
    }

    @Override
    public ValueModel values() {
        return WardScriptValueModel.INSTANCE;
    }

    @Override
    public Phrasebook phrasebook() {
        return new WardScriptPhrasebook();
    }

    @Override
    public List<String> words() {
        List<String> words = new ArrayList<>(TokenType.KEYWORDS);
        words.addAll(BuiltIns.names());
        return words;
    }

    @Override
    public Map<String, Object> members(Object subject) {
        return subject instanceof Node node ? node.members() : Map.of();
    }

    @Override
    public boolean hasHostMembers(Object value) {
        return Values.isHostObject(value);
    }

    @Override
    public Object fromString(Meter meter, String text) {
        return Literals.text(meter, text);
    }

    @Override
    public Object fromJava(Meter meter, @Nullable Object value) {
        return JavaValues.fromJava(meter, this, value);
    }

    @Override
    public @Nullable Object toJava(Meter meter, Object value) {
        return JavaValues.toJava(meter, this, value);
    }

    @Override
    public boolean isPlainString(Object value) {
        return JavaValues.isPlainString(value);
    }

    @Override
    public boolean isOwnInteger(long value) {
        return value == (value & 0xFF);
    }

    @Override
    public @Nullable Object coerce(Meter meter, Object value, Class<?> target) {
        return JavaValues.coerce(meter, this, value, target);
    }

    @Override
    public @Nullable HostText hostTextOf(Object value) {
        return JavaValues.hostTextOf(value);
    }

    @Override
    public boolean copiesAtEachRead(Object value) {
        return value instanceof Node;
    }

    @Override
    public boolean isScriptObject(Object javaValue) {
        return JavaValues.isNode(javaValue);
    }

    @Override
    public @Nullable Closure method(Object receiver, String name, @Nullable Closure topLevel) {
        return JavaValues.method(receiver, name);
    }

    @Override
    public int exitCode(Run run, Environment environment) {
        return ExitCode.of(run, environment);
    }

    @Override
    public @Nullable InputStream openTranslations(String fileName) {
        return WardScriptLanguage.class.getResourceAsStream(fileName);
    }
}
