package dev.quinteto.hasya;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.syntax.Phrasebook;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.ValueModel;
import dev.quinteto.core.vm.Closure;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.hasya.advice.HasyaPhrasebook;
import dev.quinteto.hasya.check.Resolution;
import dev.quinteto.hasya.check.Resolver;
import dev.quinteto.hasya.lower.Lowering;
import dev.quinteto.hasya.runtime.BuiltIn;
import dev.quinteto.hasya.runtime.Functions;
import dev.quinteto.hasya.runtime.HasyaModule;
import dev.quinteto.hasya.runtime.HasyaValueModel;
import dev.quinteto.hasya.runtime.JavaValues;
import dev.quinteto.hasya.runtime.MemberAccess;
import dev.quinteto.hasya.runtime.Parameters;
import dev.quinteto.hasya.runtime.Values;
import dev.quinteto.hasya.syntax.HasyaLexer;
import dev.quinteto.hasya.syntax.HasyaParser;
import dev.quinteto.hasya.syntax.Stmt;
import dev.quinteto.hasya.syntax.TokenType;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wires Hasya's stages and its run time into the core. */
final class HasyaLanguage extends Language {
    static final HasyaLanguage INSTANCE = new HasyaLanguage();

    private HasyaLanguage() {}

    @Override
    public Code compile(Compilation compilation) {
        Diagnostics diagnostics = compilation.diagnostics();
        List<Stmt> program = HasyaParser.parse(diagnostics);
        if (diagnostics.hasErrors()) {
            compilation.reviewSyntaxErrors(HasyaLexer::new);
        }
        // The tree holds only sound statements, so their errors are real even if others did not parse.
        Resolution resolution = Resolver.resolve(program, diagnostics);
        diagnostics.stopOnErrorsInTextOrder();
        return Lowering.lower(compilation, this, program, resolution);
    }

    @Override
    public Object call(Run run, Object callee, Object[] arguments) {
        return Functions.call(run, this, callee, arguments);
    }

    @Override
    public ValueModel values() {
        return HasyaValueModel.INSTANCE;
    }

    @Override
    public Phrasebook phrasebook() {
        return new HasyaPhrasebook();
    }

    @Override
    public List<String> words() {
        List<String> words = TokenType.keywords();
        for (BuiltIn builtIn : BuiltIn.values()) {
            words.add(builtIn.spelling());
        }
        return words;
    }

    @Override
    public Map<String, Object> members(Object subject) {
        return MemberAccess.ownMembers(subject);
    }

    @Override
    public boolean hasHostMembers(Object value) {
        return MemberAccess.hasHostMembers(value);
    }

    @Override
    public Object undefined(Run run, Cell cell) {
        BuiltIn builtIn = BuiltIn.named(cell.name());
        return builtIn != null ? builtIn : super.undefined(run, cell);
    }

    @Override
    public boolean accepts(Closure function, int count) {
        return super.accepts(function, count)
                || (function.code.details instanceof Parameters parameters && parameters.accepts(count));
    }

    @Override
    public Object[] bind(Run run, Closure function, Object[] arguments) {
        return function.code.details instanceof Parameters parameters
                ? parameters.bind(run, function, arguments, new String[0])
                : super.bind(run, function, arguments);
    }

    @Override
    public Object fromString(Meter meter, String text) {
        return Text.of(meter, text);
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
    public boolean hasPlainNumbers() {
        return true;
    }

    @Override
    public @Nullable Object coerce(Meter meter, Object value, Class<?> target) {
        return (target == boolean.class || target == Boolean.class) ? Values.isTrue(value) : null;
    }

    @Override
    public boolean isScriptObject(Object javaValue) {
        return javaValue instanceof HasyaModule;
    }

    @Override
    public @Nullable Closure method(Object receiver, String name, @Nullable Closure topLevel) {
        return ((HasyaModule) receiver).find(name) instanceof Closure function ? function : null;
    }

    @Override
    public boolean passesReceiver() {
        return false;
    }

    @Override
    public @Nullable InputStream openTranslations(String fileName) {
        return HasyaLanguage.class.getResourceAsStream(fileName);
    }
}
