package dev.quinteto.cli;

import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;

/** Gives a flag the next argument, whatever it is. Picocli would take the code {@code -largo(x)} for the flag -l. */
final class VerbatimValue implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
        String flag = ((OptionSpec) option).longestName();
        if (arguments.isEmpty()) {
            throw new MissingParameterException(command.commandLine(), option, flag);
        }
        if (option.getValue() != null) {
            throw new OverwrittenOptionException(command.commandLine(), option, flag);
        }
        option.setValue(arguments.pop());
    }
}
