package dev.quinteto.cli;

import dev.quinteto.core.source.Translator;
import java.util.ArrayList;
import java.util.List;
import java.util.ListResourceBundle;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Gives picocli the translations of the English texts in one command's annotations, under the keys that it looks up. */
final class TranslatedHelp extends ListResourceBundle {
    private final List<Object[]> entries = new ArrayList<>();
    private final Translator translator;

    private TranslatedHelp(CommandSpec command, Translator translator) {
        this.translator = translator;
        entries.add(new Object[] {"usage.synopsisHeading", translator.render("Usage: ")});
        entries.add(new Object[] {"usage.commandListHeading", translator.render("Commands:") + "%n"});
        add(command, "usage.customSynopsis", command.usageMessage().customSynopsis());
        add(command, "usage.description", command.usageMessage().description());
        add(command, "usage.footer", command.usageMessage().footer());
        for (OptionSpec option : command.options()) {
            add(command, option.longestName().replaceFirst("^-+", ""), option.description());
        }
        for (PositionalParamSpec parameter : command.positionalParameters()) {
            add(command, parameter.paramLabel() + "[" + parameter.index() + "]", parameter.description());
        }
        for (CommandLine subcommand : command.subcommands().values()) {
            CommandSpec listed = subcommand.getCommandSpec();
            add(listed, "usage.description", listed.usageMessage().description());
        }
    }

    static String of(CommandLine command, Translator translator, Ansi ansi) {
        if (!translator.isEnglish()) {
            command.setResourceBundle(new TranslatedHelp(command.getCommandSpec(), translator));
        }
        return command.getUsageMessage(ansi);
    }

    private void add(CommandSpec command, String key, String[] paragraphs) {
        for (int i = 0; i < paragraphs.length; i++) {
            entries.add(
                    new Object[] {command.qualifiedName(".") + "." + key + "." + i, translator.lookUp(paragraphs[i])});
        }
    }

    @Override
    protected Object[][] getContents() {
        return entries.toArray(new Object[0][]);
    }
}
