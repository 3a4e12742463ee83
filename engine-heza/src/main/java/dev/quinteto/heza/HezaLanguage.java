package dev.quinteto.heza;

import dev.quinteto.core.host.HostFunctions;
import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.limits.Meter;
import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.syntax.Phrasebook;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.ValueModel;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Cell;
import dev.quinteto.heza.advice.HezaPhrasebook;
import dev.quinteto.heza.check.Resolution;
import dev.quinteto.heza.check.Resolver;
import dev.quinteto.heza.lower.Lowering;
import dev.quinteto.heza.runtime.BuiltIn;
import dev.quinteto.heza.runtime.ConditionFlag;
import dev.quinteto.heza.runtime.HezaValueModel;
import dev.quinteto.heza.runtime.JavaValues;
import dev.quinteto.heza.runtime.Values;
import dev.quinteto.heza.runtime.Variables;
import dev.quinteto.heza.syntax.Expr;
import dev.quinteto.heza.syntax.HezaLexer;
import dev.quinteto.heza.syntax.HezaParser;
import dev.quinteto.heza.syntax.Stmt;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wires Heza's stages together. */
final class HezaLanguage extends Language {
    static final HezaLanguage INSTANCE = new HezaLanguage();

    private static final String WORDS = "data trace out in loop as end block and or not true false default endnow"
            + " endlap condition CLS LINE TAB ESP None PI E Reverse";

    private HezaLanguage() {}

    @Override
    public Code compile(Compilation compilation) {
        Diagnostics diagnostics = compilation.diagnostics();
        HezaParser.Parsed parsed = HezaParser.parse(diagnostics);
        List<Stmt> program = parsed.statements();
        if (diagnostics.hasErrors()) {
            compilation.reviewSyntaxErrors(HezaLexer::new);
        }
        if (!parsed.bodiesAreSound()) {
            diagnostics.stopOnErrors();
        }
        Resolution resolution = Resolver.resolve(program, diagnostics);
        diagnostics.stopOnErrorsInTextOrder();
        return Lowering.lower(compilation, this, program, resolution);
    }

    @Override
    public Object call(Run run, Object callee, Object[] arguments) {
        return HostFunctions.call(run, this, callee, arguments);
    }

    @Override
    public ValueModel values() {
        return HezaValueModel.INSTANCE;
    }

    @Override
    public Phrasebook phrasebook() {
        return new HezaPhrasebook();
    }

    @Override
    public List<String> words() {
        List<String> words = BuiltIn.spellings();
        words.addAll(List.of(WORDS.split(" ", -1)));
        return words;
    }

    @Override
    public Map<String, Object> members(Object subject) {
        return methodsNamed(List.of(Expr.Member.REVERSE, Expr.Member.EQUALS));
    }

    @Override
    public boolean hasHostMembers(Object value) {
        return Values.isHostObject(value);
    }

    @Override
    public Object undefined(Run run, Cell cell) {
        throw Variables.unknown(cell, List.of());
    }

    @Override
    public Map<Global, Object> taskLocals() {
        return ConditionFlag.TASK_LOCALS;
    }

    @Override
    public boolean hasPlainNumbers() {
        return true;
    }

    @Override
    public void requireHostObject(Object receiver, String member) {
        JavaValues.requireHostObject(receiver, member);
    }

    @Override
    public Object fromString(Meter meter, String text) {
        return Text.of(meter, text);
    }

    @Override
    public Object fromJava(Meter meter, @Nullable Object value) {
        return JavaValues.fromJava(meter, value);
    }

    @Override
    public @Nullable Object toJava(Meter meter, Object value) {
        return JavaValues.toJava(meter, value);
    }

    @Override
    public @Nullable InputStream openTranslations(String fileName) {
        return HezaLanguage.class.getResourceAsStream(fileName);
    }
}
