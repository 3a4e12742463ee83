package dev.quinteto.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** Shows the parameters of the call that the cursor is in. */
final class SignatureHints {
    /** How many tokens before the cursor the call's parenthesis can lie. */
    private static final int MAX_DISTANCE = 2_000;

    private SignatureHints() {}

    static @Nullable SignatureHelp at(Workspace workspace, ScriptFile file, int cursor) {
        Tokens tokens = file.tokens();
        Navigator navigator = new Navigator(workspace, file);
        int last = tokens.lastFrom(cursor - 1);
        int commas = 0;
        for (int token = last;
                token >= 0 && last - token < MAX_DISTANCE && !tokens.get(token).is(";");
                token--) {
            if (tokens.isCloser(token) && tokens.partner(token) != Tokens.NONE) {
                token = tokens.partner(token);
            } else if (tokens.get(token).is(",")) {
                commas++;
            } else if (tokens.isOpener(token)) {
                Target callee = tokens.get(token).is("(") ? navigator.target(token - 1) : null;
                Target function = callee == null ? null : navigator.functionBehind(callee);
                if (function != null && function.isFunction()) {
                    boolean passesReceiver = file.index().passesReceiver(token - 1)
                            && !(function instanceof Target.Described described
                                    && described.description().equals(file.dialect.hostNames));
                    return help(Signature.of(function), passesReceiver ? commas + 1 : commas);
                }
                // The commas so far belong to a list or a group inside one argument.
                commas = 0;
            }
        }
        return null;
    }

    private static SignatureHelp help(List<Signature> overloads, int argument) {
        List<SignatureInformation> shown = new ArrayList<>();
        int active = -1;
        int activeParameter = argument;
        for (Signature overload : overloads) {
            List<String> parameters = Objects.requireNonNullElse(overload.parameters(), List.of());
            if (active < 0 && (argument < parameters.size() || overload.isVariadic())) {
                active = shown.size();
                activeParameter = Math.min(argument, parameters.size() - 1);
            }
            shown.add(information(overload, parameters));
        }
        return new SignatureHelp(shown, Math.max(0, active), activeParameter);
    }

    /** Parameters are given by their offsets in the label, since two of them can have the same text. */
    private static SignatureInformation information(Signature signature, List<String> parameters) {
        List<ParameterInformation> spans = new ArrayList<>();
        int start = signature.name().length() + "(".length();
        for (String parameter : parameters) {
            ParameterInformation span = new ParameterInformation();
            span.setLabel(Tuple.two(start, start + parameter.length()));
            spans.add(span);
            start += parameter.length() + ", ".length();
        }
        return new SignatureInformation(signature.label(), signature.help(), spans);
    }
}
