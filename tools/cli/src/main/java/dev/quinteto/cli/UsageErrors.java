package dev.quinteto.cli;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Spelling;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words picocli's objections anew, from the kind of each exception, since picocli speaks only English. */
final class UsageErrors {
    private UsageErrors() {}

    static Refusal refusal(ParameterException problem) {
        String command = problem.getCommandLine().getCommandSpec().qualifiedName();
        return new Refusal(ExitCode.USAGE, "{0}\nSee '{1} --help'.", describe(problem), command);
    }

    private static Message describe(ParameterException problem) {
        if (problem instanceof UnmatchedArgumentException unknown) {
            List<String> near = unknown.getSuggestions();
            return Spelling.suggest(unmatched(unknown), near.size() == 1 ? near.get(0) : null);
        }
        if (problem instanceof OverwrittenOptionException repeated) {
            return Message.of("{0} can be given only once", nameOf(repeated.getOverwritten()));
        }
        if (problem instanceof MissingParameterException missing
                && !missing.getMissing().isEmpty()) {
            ArgSpec wanted = missing.getMissing().get(0);
            return wanted.isOption()
                    ? Message.of("expected {0} after {1}", wanted.paramLabel(), nameOf(wanted))
                    : Message.of("the argument {0} is missing", wanted.paramLabel());
        }
        ArgSpec argument = problem.getArgSpec();
        return argument == null || problem.getValue() == null
                ? Message.of("the arguments are not valid: {0}", String.valueOf(problem.getMessage()))
                : wrongValue(argument.type()).with(nameOf(argument), problem.getValue());
    }

    private static Message unmatched(UnmatchedArgumentException problem) {
        String argument = problem.getUnmatched().get(0);
        if (problem.isUnknownOption()) {
            return Message.of("unknown option '{0}'", argument);
        }
        return Message.of(
                problem.getCommandLine().getParent() == null
                        ? "'{0}' is neither a command nor a file"
                        : "unexpected argument '{0}'",
                argument);
    }

    private static Message wrongValue(Class<?> type) {
        if (type == Long.class) {
            return Message.of("{0}: expected a whole number, but found '{1}'");
        }
        if (type == Path.class) {
            return Message.of("{0}: expected the name of a file or folder, but found '{1}'");
        }
        return type == UserLocale.class
                ? Message.of("{0}: expected a locale such as en or es, but found '{1}'")
                : Message.of("{0} cannot have the value '{1}'");
    }

    private static String nameOf(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }
}
