package dev.quinteto.enderlang;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.syntax.Phrasebook;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedLanguage;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.enderlang.advice.EnderLangPhrasebook;
import dev.quinteto.enderlang.check.BuiltInChecker;
import dev.quinteto.enderlang.check.BuiltInMembers;
import dev.quinteto.enderlang.check.Checker;
import dev.quinteto.enderlang.lower.Lowering;
import dev.quinteto.enderlang.runtime.Types;
import dev.quinteto.enderlang.syntax.EnderLangLexer;
import dev.quinteto.enderlang.syntax.EnderLangParser;
import dev.quinteto.enderlang.syntax.Item;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** EnderLang, as the core sees it. */
final class EnderLangLanguage extends TypedLanguage {
    static final EnderLangLanguage INSTANCE = new EnderLangLanguage();

    private EnderLangLanguage() {}

    @Override
    public Code compile(Compilation compilation) {
        List<Item> items = EnderLangParser.parse(compilation.diagnostics());
        if (compilation.diagnostics().hasErrors()) {
            compilation.reviewSyntaxErrors(EnderLangLexer::new);
        }
        compilation.diagnostics().stopOnErrors();
        return Lowering.lower(compilation, this, Checker.check(compilation, items));
    }

    @Override
    public Phrasebook phrasebook() {
        return new EnderLangPhrasebook();
    }

    @Override
    public List<String> words() {
        Set<String> words = new TreeSet<>(EnderLangParser.keywords());
        words.addAll(BuiltInChecker.NAMES);
        words.add("barrel");
        return List.copyOf(words);
    }

    @Override
    public @Nullable InputStream openTranslations(String fileName) {
        return EnderLangLanguage.class.getResourceAsStream(fileName);
    }

    @Override
    public Map<String, Object> members(Object subject) {
        Map<String, Object> members = super.members(subject);
        if (subject instanceof StaticType type) {
            members.putAll(methodsNamed(BuiltInMembers.methods(type)));
            for (String field : BuiltInMembers.fields(type)) {
                members.put(field, Types.GOLD_NUGGET);
            }
        }
        return members;
    }

    @Override
    public List<String> membersOfBuiltIn(String name) {
        return name.equals("barrel") ? BuiltInMembers.OF_BARREL : List.of();
    }
}
