package dev.quinteto.lsp;

import static java.util.Objects.requireNonNull;

import dev.quinteto.QuintetoException;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.symbols.Declaration;
import dev.quinteto.core.symbols.Lexeme;
import dev.quinteto.core.symbols.SymbolSink;
import dev.quinteto.core.vm.link.Compilation;
import dev.quinteto.core.vm.run.Job;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.run.Runner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a front end has reported about one source, arranged for look-up by token and by symbol. */
final class SymbolIndex {
    final SymbolSink report;
    final Tokens tokens;

    /** Whether the source has no errors. Otherwise names in the faulty statements have not been reported. */
    final boolean isSound;

    /** In text order. */
    final List<Declaration> declarations = new ArrayList<>();

    /** The key that each token was reported under, or null. */
    private final @Nullable Object[] keys;

    private final Map<Object, List<Declaration>> declarationsByKey = new HashMap<>();
    private final Map<Integer, SymbolSink.Import> importsByToken = new HashMap<>();

    private SymbolIndex(SymbolSink report, boolean isSound) {
        this.report = report;
        this.isSound = isSound;
        this.tokens = new Tokens(report.tokens);
        this.keys = new Object[tokens.count()];
        declarations.addAll(report.declarations);
        declarations.sort(Comparator.comparingInt(declaration -> declaration.position));
        for (Declaration declaration : declarations) {
            declarationsByKey
                    .computeIfAbsent(declaration.key, key -> new ArrayList<>(1))
                    .add(declaration);
        }
        declarations.forEach(declaration -> record(declaration.key, declaration.name, declaration.position));
        report.uses.forEach(use -> record(use.key(), use.name(), use.position()));
        report.imports.forEach(imported -> importsByToken.put(tokens.at(imported.position()), imported));
    }

    static SymbolIndex of(Runner runner, Source source) {
        try {
            return (SymbolIndex) requireNonNull(runner.execute(new Job() {
                @Override
                protected Object perform(Run run) {
                    SymbolSink report = new SymbolSink();
                    boolean isSound = Compilation.analyze(run, source, runner.namespace(run.context), report);
                    return new SymbolIndex(report, isSound);
                }

                @Override
                protected boolean runsCode() {
                    return false;
                }
            }));
        } catch (QuintetoException failure) {
            throw new IllegalStateException(failure.diagnostic().toString(), failure);
        }
    }

    private void record(Object key, String name, int position) {
        int token = tokens.at(position);
        if (tokens.get(token).is(".")) {
            token++;
        }
        // After a syntax error a node's position can be a guess, such as that of an end that is missing.
        if (tokens.get(token).isWord() && tokens.get(token).text().equals(name) && declarationOf(keys[token]) == null) {
            keys[token] = key;
        }
    }

    /** Tells whether the front end has taken a token for a name, be it declared or free. */
    boolean isReported(int token) {
        return token >= 0 && keys[token] != null;
    }

    /** Tells whether a token is a name that the source uses without declaring it. */
    boolean isFree(int token) {
        return isReported(token) && symbolAt(token) == null;
    }

    /** The first declaration of the symbol that a token was reported for. */
    @Nullable
    Declaration symbolAt(int token) {
        return token < 0 ? null : declarationOf(keys[token]);
    }

    @Nullable
    Declaration declarationOf(@Nullable Object key) {
        List<Declaration> all = declarationsOf(key);
        return all.isEmpty() ? null : all.get(0);
    }

    List<Declaration> declarationsOf(@Nullable Object key) {
        return declarationsByKey.getOrDefault(key, List.of());
    }

    /** The token of a declaration's name. */
    Lexeme nameOf(Declaration declaration) {
        return tokens.get(tokens.at(declaration.position));
    }

    SymbolSink.@Nullable Import importAt(int token) {
        return importsByToken.get(token);
    }

    /** The symbols that a token at a position could name without a dot, those of inner scopes first. */
    List<Declaration> visibleAt(int position) {
        return report.visibilities.stream()
                .filter(range -> range.from() <= position && position <= range.to())
                .sorted(Comparator.comparingInt(SymbolSink.Visibility::to).thenComparingInt(range -> -range.from()))
                .map(range -> declarationOf(range.key()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The top-level symbols by name. */
    Map<String, Declaration> topLevel() {
        Map<String, Declaration> byName = new TreeMap<>();
        declarations.stream()
                .filter(declaration -> declaration.isTopLevel)
                .forEach(declaration -> byName.putIfAbsent(declaration.name, declaration));
        return byName;
    }

    /** Tells whether a word follows a dot, or the operator that passes a receiver. */
    boolean isMember(int token) {
        return tokens.get(token - 1).is(".") || passesReceiver(token);
    }

    /** That operator also ends a list of parameters, so only its use without spaces, after a value, counts. */
    boolean passesReceiver(int token) {
        Lexeme operator = tokens.get(token - 1);
        Declaration before = symbolAt(token - 2);
        return token >= 2
                && operator.is(report.receiverOperator)
                && tokens.get(token - 2).end() == operator.start()
                && operator.end() == tokens.get(token).start()
                && (before == null || before.position != tokens.get(token - 2).start());
    }
}
