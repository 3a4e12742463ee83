package dev.quinteto.benchmarks;

import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** The whole of a new JVM's work in the cold start: find an engine by name, evaluate one line, print the result. */
public final class FirstResult {
    private FirstResult() {}

    public static void main(String[] arguments) throws ScriptException {
        System.out.print(new ScriptEngineManager().getEngineByName(arguments[0]).eval(arguments[1]));
    }
}
