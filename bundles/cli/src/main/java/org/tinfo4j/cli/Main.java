package org.tinfo4j.cli;

import java.util.Arrays;

/** The entry point. */
public final class Main {
    private Main() {}

    /** Runs a command and exits with its status. */
    public static void main(String[] args) {
        System.exit(execute(args));
    }

    static int execute(String... args) {
        for (Tool tool : Tool.values()) {
            if (args.length > 0 && args[0].equals(tool.command)) {
                return tool.run(Arrays.asList(args).subList(1, args.length));
            }
        }
        return OwnCommands.execute(args);
    }
}
