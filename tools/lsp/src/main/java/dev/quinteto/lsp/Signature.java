package dev.quinteto.lsp;

import static java.util.Objects.requireNonNull;

import dev.quinteto.core.source.Describable;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Translator;
import dev.quinteto.core.symbols.Declaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a name is shown: a function with its parameters and result, or a variable with its type.
 *
 * @param parameters null unless it is a function
 * @param help plain text; empty if there is none
 */
record Signature(
        String name,
        @Nullable List<String> parameters,
        @Nullable String type,
        String help) {
    /** One for each overload. */
    static List<Signature> of(Target target) {
        if (target instanceof Target.Described described) {
            return described.overloads().stream()
                    .map(entry -> new Signature(entry.name(), entry.parameters(), entry.type(), entry.help()))
                    .toList();
        }
        if (target instanceof Target.Declared symbol) {
            Declaration declaration = symbol.declaration();
            Translator translator = symbol.file().dialect.translator;
            String type = declaration.type instanceof Describable known ? translator.render(known.describe()) : null;
            List<String> parameters = symbol.isFunction() ? declaration.parameters : null;
            return List.of(new Signature(declaration.name, parameters, type, translator.render(origin(symbol))));
        }
        ScriptFile module = ((Target.Imported) target).file();
        String name = String.valueOf(requireNonNull(module.path).getFileName());
        return List.of(new Signature(name, null, null, module.dialect.translator.render("A module.")));
    }

    private static Message origin(Target.Declared symbol) {
        return Message.of(
                switch (symbol.declaration().kind) {
                    case VARIABLE -> "A variable, declared on line {0}.";
                    case CONSTANT -> "A constant, declared on line {0}.";
                    case PARAMETER -> "A parameter, declared on line {0}.";
                    case FUNCTION -> "A function, declared on line {0}.";
                    case TYPE -> "A type, declared on line {0}.";
                    case FIELD -> "A field, declared on line {0}.";
                    case LABEL -> "The name of a block, declared on line {0}.";
                    case MODULE -> "A module, imported on line {0}.";
                },
                symbol.file().source.line(symbol.declaration().position));
    }

    String label() {
        String head = parameters == null ? name : name + "(" + String.join(", ", parameters) + ")";
        return type == null ? head : head + ": " + type;
    }

    /** Tells whether the last parameter stands for any number of arguments. */
    boolean isVariadic() {
        return parameters != null
                && !parameters.isEmpty()
                && parameters.get(parameters.size() - 1).endsWith("...");
    }
}
