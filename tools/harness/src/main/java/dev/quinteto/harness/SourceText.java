package dev.quinteto.harness;

import dev.quinteto.Diagnostic;
import dev.quinteto.QuintetoEngine;
import dev.quinteto.QuintetoException;
import dev.quinteto.core.engine.Engine;
import dev.quinteto.core.engine.Script;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.io.GrantedFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A script that is no file. */
public final class SourceText {
    private final Source source;

    private SourceText(Source source) {
        this.source = source;
    }

    public static SourceText of(String name, String text) {
        return new SourceText(new Source(name, text));
    }

    /** Reads a stream by the rules that the engines have for the encoding and the size of a file. */
    public static SourceText read(String name, InputStream stream) throws IOException {
        return new SourceText(Source.read(name, stream));
    }

    public Source source() {
        return source;
    }

    public void run(QuintetoEngine engine) throws QuintetoException {
        scriptFor(engine).eval(engine.getContext());
    }

    public List<Diagnostic> check(QuintetoEngine engine) {
        return scriptFor(engine).check();
    }

    private Script scriptFor(QuintetoEngine engine) {
        return new Script(((Engine) engine).runner(), source);
    }

    /** Tells whether the text's first error is that it stops short. */
    public boolean endsEarly(QuintetoEngine engine) {
        return scriptFor(engine).endsEarly();
    }

    /** Says why a file could not be used, without the name of a Java class. */
    public static Message reason(IOException problem) {
        return GrantedFiles.reason(problem);
    }
}
