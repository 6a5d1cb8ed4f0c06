package org.tinfo4j.cli;

import java.util.Set;
import org.tinfo4j.Scope;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Attribute;
import org.tinfo4j.display.Style;
import org.tinfo4j.input.Event;
import org.tinfo4j.input.Event.KeyPress;
import org.tinfo4j.input.Modifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Print a line for each key, click, paste and resize, until q or Ctrl-C.")
final class KeysCommand implements Runnable {
    private static final Set<Event> ENDINGS =
            Set.of(KeyPress.character('q'), KeyPress.character('c', Modifier.CTRL), new Event.EndOfInput());
    private static final Event SUSPEND = KeyPress.character('z', Modifier.CTRL);

    @Option(names = "--tty", description = "Read the controlling terminal rather than standard input.")
    private boolean controlling;

    @Override
    @SuppressWarnings("try")
    public void run() {
        try (Terminal terminal =
                        controlling ? Terminal.builder().controllingTerminal().open() : Terminal.open();
                Scope raw = terminal.rawMode();
                Scope keypad = terminal.applicationKeypad();
                Scope extended = terminal.extendedKeys();
                Scope mouse = terminal.mouseReports();
                Scope paste = terminal.bracketedPaste();
                Scope focus = terminal.focusReports()) {
            if (terminal.isInteractive()) {
                terminal.print("Type, click, paste or resize; q quits.", Style.PLAIN.with(Attribute.DIM))
                        .println();
            }
            for (Event event = terminal.read(); !ENDINGS.contains(event); event = terminal.read()) {
                terminal.println(event.toString());
                if (event.equals(SUSPEND)) {
                    terminal.suspend();
                }
            }
        }
    }
}
