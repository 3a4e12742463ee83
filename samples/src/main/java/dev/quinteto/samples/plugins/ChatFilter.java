package dev.quinteto.samples.plugins;

import javax.script.ScriptException;

/** What a plugin of the {@link Chat} does. A script implements it by having a function of the same name. */
public interface ChatFilter {
    /** Gives the message as it is to be shown. */
    String rewrite(String message) throws ScriptException;
}
