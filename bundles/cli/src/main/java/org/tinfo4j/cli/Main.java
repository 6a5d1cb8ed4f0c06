package org.tinfo4j.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
        name = "tinfo4j",
        description = "Finds out what a terminal can do, and does it.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT,
        synopsisSubcommandLabel = "COMMAND")
public final class Main {
    private static final Map<String, Class<?>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("demo", DemoCommand.class);
        COMMANDS.put("doctor", DoctorCommand.class);
        COMMANDS.put("keys", KeysCommand.class);
        COMMANDS.put("tput", TputCommand.class);
        COMMANDS.put("tic", TicCommand.class);
        COMMANDS.put("infocmp", InfocmpCommand.class);
        COMMANDS.put("toe", ToeCommand.class);
        COMMANDS.put("host", HostCommand.class);
    }

    private Main() {}

    /** Runs a command and exits with its status. */
    public static void main(String[] args) {
        System.exit(execute(args));
    }

    static int execute(String... args) {
        // Converters for types that no option has take picocli longer to find than a command takes to run.
        System.setProperty("picocli.converters.excludes", "java\\.sql\\..*,java\\.time\\..*");
        CommandLine line = new CommandLine(new Main());
        boolean named = args.length > 0 && COMMANDS.containsKey(args[0]);
        for (Map.Entry<String, Class<?>> command : COMMANDS.entrySet()) {
            if (!named || command.getKey().equals(args[0])) {
                line.addSubcommand(command.getKey(), command.getValue());
            }
        }
        // Picocli judges by the process, not by each stream, and so would colour a file.
        line.setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
        // The parameters of a capability may look like options.
        line.setStopAtPositional(named && args[0].equals("tput"));
        return line.setExpandAtFiles(false)
                .setExecutionExceptionHandler(Failure::report)
                .execute(args);
    }
}
