package dev.quinteto.core.vm.link;

import dev.quinteto.core.ir.Code;
import dev.quinteto.core.ir.CodeBuilder;
import dev.quinteto.core.ir.CodeContext;
import dev.quinteto.core.ir.DebugInfo;
import dev.quinteto.core.ir.Global;
import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.limits.OutOfLine;
import dev.quinteto.core.source.Catalog;
import dev.quinteto.core.source.CompileError;
import dev.quinteto.core.source.Diagnostics;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.symbols.SymbolSink;
import dev.quinteto.core.syntax.Lexer;
import dev.quinteto.core.syntax.Phrasebook;
import dev.quinteto.core.syntax.SyntaxReview;
import dev.quinteto.core.vm.ClosuresOps;
import dev.quinteto.core.vm.Language;
import dev.quinteto.core.vm.instrument.Coverage;
import dev.quinteto.core.vm.instrument.CoverageOps;
import dev.quinteto.core.vm.run.Run;
import dev.quinteto.core.vm.scope.Namespace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One source on its way through a front end. Whatever the front end asks about the Bindings is recorded, so that the
 * program is only reused with Bindings that give the same answers.
 */
public final class Compilation implements CodeContext {
    /** What trees and IR can take before they count as allocation: enough for 100,000 ordinary statements. */
    private static final long FREE_BYTES = 112 << 20;

    // The heap, as measured, that a tree takes for some thousands of tokens, and IR for a thousand instructions.
    private static final int TREE_BYTES_PER_CHARGE = 200 << 10;
    private static final int IR_BYTES_PER_CHARGE = 110 << 10;

    private final Run run;
    private final Language language;
    private final Namespace namespace;
    private final Source source;
    private final Diagnostics diagnostics;
    private final CodeSize size;
    private final boolean module;
    private final boolean trustsHost;
    private final List<Global> globals = new ArrayList<>();
    private final List<DebugInfo> debugInfos = new ArrayList<>();
    private final Map<Global, Integer> globalIndexes = new HashMap<>();
    private final Map<Global, @Nullable Object> assumedDeclarations = new HashMap<>();
    private final Map<String, Boolean> assumedHostNames = new HashMap<>();
    private final Map<String, Boolean> assumedHostFunctions = new HashMap<>();
    private final BitSet coveredLines = new BitSet();
    private @Nullable Boolean assumedExactDecimals;
    private @Nullable Boolean assumedLibrary;
    private boolean withholdsLibrary;
    private long estimatedBytes;

    private Compilation(
            Run run,
            Language language,
            Source source,
            Namespace scope,
            boolean module,
            boolean trusting,
            @Nullable SymbolSink symbols) {
        this.run = run;
        this.language = language;
        this.namespace = scope;
        this.source = source;
        this.module = module;
        this.trustsHost = trusting;
        this.diagnostics = new Diagnostics(source, new Watch(), symbols);
        this.size = new CodeSize(run);
    }

    /**
     * Compiles a source for an eval.
     *
     * @param trustsHost whether an undeclared name is taken for the host's, though the Bindings lack it now
     */
    public static Program compile(Run run, Source source, Namespace namespace, boolean trustsHost) {
        Compilation first = new Compilation(run, run.runner.language, source, namespace, false, trustsHost, null);
        try {
            return first.program();
        } catch (CompileError rejection) {
            if (!trustsHost || !Boolean.TRUE.equals(first.assumedLibrary)) {
                throw rejection;
            }
            // A call that does not fit the library's function may be meant for a host function that is bound later.
            Compilation second = new Compilation(run, run.runner.language, source, namespace, false, trustsHost, null);
            second.withholdsLibrary = true;
            return second.program();
        }
    }

    public static Program compileModule(Run run, Language language, Source source, Namespace namespace) {
        return new Compilation(run, language, source, namespace, true, false, null).program();
    }

    /**
     * Parses and checks a source, going on after errors, and reports its names. Any undeclared name is taken for the
     * host's. No code is made.
     *
     * @return whether the source is free of errors, so that the sink has every use of every name
     */
    public static boolean analyze(Run run, Source source, Namespace namespace, SymbolSink symbols) {
        Compilation compilation = new Compilation(run, run.runner.language, source, namespace, false, true, symbols);
        try {
            compilation.program();
        } catch (SymbolSink.Finished | CompileError ended) {
            // After a fatal error the sink keeps what it has got so far.
        }
        return !compilation.diagnostics.hasErrors();
    }

    private Program program() {
        if (source.isTooLong()) {
            throw diagnostics.fatal(0, "the script is longer than 16 MiB");
        }
        Code main;
        try {
            main = FrontEnd.compile(language, this);
        } catch (StackOverflowError e) {
            if (run.parent() != null) {
                // The calls under way have used up the stack, so the source is not at fault.
                throw e;
            }
            throw diagnostics.fatal(0, "the script is nested too deeply for this thread's stack");
        }
        diagnostics.stopOnErrors();
        return new Program(
                language,
                main,
                assumedDeclarations,
                assumedHostNames,
                assumedHostFunctions,
                assumedExactDecimals,
                assumedLibrary,
                size.finish(main, module));
    }

    @Override
    public Source source() {
        return source;
    }

    @Override
    public Catalog catalog() {
        return language;
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    /** Rewords the parser's errors for an author who has the habits of another language. */
    public void reviewSyntaxErrors(Function<Diagnostics, Lexer<?>> newLexer) {
        Phrasebook phrasebook = language.phrasebook();
        if (phrasebook != null) {
            SyntaxReview.review(diagnostics, newLexer, phrasebook, language.words(), this::isBound);
        }
    }

    private boolean isBound(String name) {
        return hostBinds(name)
                || namespace.names().contains(name)
                || Arrays.stream(Global.Space.values()).anyMatch(space -> declared(space, name) != null);
    }

    /** Tells whether the source is being imported, rather than evaluated. */
    public boolean isModule() {
        return module;
    }

    /** The {@link Global#declaration()} under which an earlier eval has declared a name, if it still stands. */
    public @Nullable Object declared(Global.Space space, String name) {
        Global global = new Global(space, name, null);
        if (!assumedDeclarations.containsKey(global)) {
            assumedDeclarations.put(global, namespace.declaration(run, language, global));
        }
        return assumedDeclarations.get(global);
    }

    /** Tells whether the Bindings hold a function of the host, or of another language, which hides a built-in. */
    public boolean hostBindsFunction(String name) {
        Boolean known = assumedHostFunctions.get(name);
        if (known == null) {
            known = namespace.hostBindsFunction(run, language, name);
            assumedHostFunctions.put(name, known);
        }
        return known;
    }

    /** Tells whether decimals are exact. A source that asks is compiled again for a run with the other setting. */
    public boolean hasExactDecimals() {
        assumedExactDecimals = run.hasExactDecimals();
        return assumedExactDecimals;
    }

    /** Tells whether the library is on. A source that asks is compiled again for a run with the other setting. */
    public boolean usesLibrary() {
        assumedLibrary = run.settings.library();
        return assumedLibrary && !withholdsLibrary;
    }

    /** Tells whether the Bindings hold any value under a name, other than a function of this language. */
    public boolean hostBinds(String name) {
        Boolean known = assumedHostNames.get(name);
        if (known == null) {
            known = namespace.hostBinds(run, language, name);
            assumedHostNames.put(name, known);
        }
        return known;
    }

    /**
     * Takes a name that no script declares for one of the host's, or reports that it is unknown.
     *
     * @param complaint such as "unknown variable {0}"
     * @param visible the names to suggest, besides those in the Bindings; only read if there is an error
     * @return false if an error was reported
     */
    public boolean requireHost(@Template String complaint, String name, int position, Iterable<String> visible) {
        if (trustsHost) {
            assumedHostNames.put(name, true);
        } else if (!hostBinds(name)) {
            String meant = Spelling.nearest(name, visible);
            diagnostics.error(
                    position,
                    language.unknownName(
                            complaint, name, meant != null ? meant : Spelling.nearest(name, namespace.names())));
            return false;
        }
        return true;
    }

    @Override
    public List<Global> globals() {
        return globals;
    }

    @Override
    public int indexOf(Global global) {
        Integer index = globalIndexes.get(global);
        if (index == null) {
            index = globals.size();
            globals.add(global);
            globalIndexes.put(global, index);
        }
        return index;
    }

    @Override
    public List<DebugInfo> debugInfos() {
        return debugInfos;
    }

    /** With coverage on, the first statement of each line gets a counter. */
    @Override
    public void instrumentStatement(CodeBuilder code, int position) {
        Coverage coverage = run.runner.coverage();
        if (coverage != null && position != Source.NO_POSITION && !coveredLines.get(source.line(position))) {
            coveredLines.set(source.line(position));
            code.perform(CoverageOps.HIT, code.reference(coverage.counter(source, position)));
        }
    }

    @Override
    public void noteBuilt(Code code) {
        size.add(code);
    }

    @Override
    public void chargeGrowth() {
        charge(IR_BYTES_PER_CHARGE);
    }

    @Override
    public Operation closureOperation() {
        return ClosuresOps.CREATE;
    }

    private void charge(int bytes) {
        run.pollSafepoint();
        estimatedBytes += bytes;
        if (estimatedBytes > FREE_BYTES) {
            run.allocate(bytes);
        }
    }

    private final class Watch implements IntConsumer {
        @Override
        public void accept(int charges) {
            charge(charges * TREE_BYTES_PER_CHARGE);
        }
    }

    /** Without this barrier HotSpot would compile a whole front end into each method that leads to it, for seconds. */
    private static final class FrontEnd extends OutOfLine {
        private static final long serialVersionUID = 1L;

        static Code compile(Language language, Compilation compilation) {
            return language.compile(compilation);
        }
    }
}
