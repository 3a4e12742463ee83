package dev.quinteto.core.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A text for a script's author, before it is translated. As with gettext, the template is a whole English sentence, and
 * is also the key of its translations. {@code {0}} to {@code {9}} stand for the arguments; every other character,
 * braces and quotes included, stands for itself.
 *
 * <p>An argument that is a message, or is {@link Describable}, is translated too, and should be a whole noun phrase or
 * clause. Any other argument is shown as {@code String.valueOf} gives it, and is not searched for placeholders. A
 * singular and its plural are two templates.
 */
public final class Message {
    private static final String VERBATIM = "{0}";

    private final String template;

    /** Strings and messages only, so that a message never changes and keeps no value of a script alive. */
    private final List<Object> arguments;

    private Message(String template, List<Object> arguments) {
        this.template = template;
        this.arguments = arguments;
    }

    public static Message of(@Template String template, Object... arguments) {
        return new Message(template, List.of()).with(arguments);
    }

    /** Wraps text that is the same in every human language, such as a keyword. */
    public static Message verbatim(String text) {
        return new Message(VERBATIM, List.of(text));
    }

    /** Gives this message with further arguments, for the placeholders that were left open when it was made. */
    public Message with(Object... more) {
        if (more.length == 0) {
            return this;
        }
        List<Object> all = new ArrayList<>(arguments);
        for (Object argument : more) {
            if (argument instanceof Describable subject) {
                all.add(subject.describe());
            } else {
                all.add(argument instanceof Message ? argument : String.valueOf(argument));
            }
        }
        return new Message(template, List.copyOf(all));
    }

    public boolean isVerbatim() {
        return template.equals(VERBATIM);
    }

    /** Tells whether a constant, such as {@link Messages#END_OF_FILE}, is among the arguments, at any depth. */
    boolean mentions(Message constant) {
        for (Object argument : arguments) {
            if (argument instanceof Message part && (part == constant || part.mentions(constant))) {
                return true;
            }
        }
        return false;
    }

    /** @param translations by English template; a template that has none stays English */
    String render(Map<String, String> translations) {
        String pattern = translations.getOrDefault(template, template);
        StringBuilder text = new StringBuilder();
        int next = 0;
        while (next < pattern.length()) {
            int index = placeholderAt(pattern, next);
            if (index >= 0 && index < arguments.size()) {
                Object argument = arguments.get(index);
                text.append(argument instanceof Message part ? part.render(translations) : argument);
                next += VERBATIM.length();
            } else {
                text.append(pattern.charAt(next++));
            }
        }
        return text.toString();
    }

    /** The number of the placeholder that starts at an index; -1 if none does. */
    private static int placeholderAt(String pattern, int start) {
        boolean braced = pattern.charAt(start) == '{' && pattern.startsWith("}", start + 2);
        return braced ? Character.digit(pattern.charAt(start + 1), 10) : -1;
    }

    /** Gives the English text. A {@link Translator} gives the text that a script's author should see. */
    @Override
    public String toString() {
        return render(Map.of());
    }
}
