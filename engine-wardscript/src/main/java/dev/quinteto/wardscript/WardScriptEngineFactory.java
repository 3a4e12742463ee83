package dev.quinteto.wardscript;

import dev.quinteto.core.engine.EngineFactory;
import dev.quinteto.core.source.Source;
import dev.quinteto.core.vm.Language;
import java.util.List;

/** Makes engines for WardScript, a minimal language of bytes and nodes. */
public final class WardScriptEngineFactory extends EngineFactory {
    public WardScriptEngineFactory() {
        super("WardScript", List.of("wardscript", "WardScript", "ward"), List.of("ward"));
    }

    @Override
    protected Language language() {
        return WardScriptLanguage.INSTANCE;
    }

    @Override
    protected String methodCall(String object, String method, String arguments) {
        return object + ":" + method + "(" + arguments + ")";
    }

    @Override
    protected String outputStatement(String text) {
        StringBuilder statement = new StringBuilder("print(\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ') {
                statement.append("\\x").append(Character.forDigit(c / 16, 16)).append(Character.forDigit(c % 16, 16));
            } else {
                statement.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return statement.append("\\n\");").toString();
    }

    @Override
    protected String program(List<String> statements) {
        StringBuilder program = new StringBuilder();
        for (String statement : statements) {
            String text = Source.withPlainLineEnds(statement).stripTrailing();
            program.append(text);
            if (text.substring(text.lastIndexOf('\n') + 1).strip().startsWith(";")) {
                // A line comment would hide the ';', and one that stood first on the next line would be another.
                program.append("\n? ?;");
            } else if (!text.endsWith(";")) {
                program.append(';');
            }
            program.append('\n');
        }
        return program.toString();
    }
}
