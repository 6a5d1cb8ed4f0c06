package org.tinfo4j.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tinfo4j.Term;
import org.tinfo4j.Terminal;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.NumberCapability;

/** {@code tput init} and {@code tput reset}, in the order of "Tabs and Initialization" in terminfo(5). */
final class Initialization {
    private static final int USUAL_TAB_WIDTH = 8;
    private static final int LARGEST_FILE = 1 << 20;

    private final Terminal terminal;
    private final Description description;
    private final boolean reset;

    Initialization(Terminal terminal, boolean reset) {
        this.terminal = terminal;
        this.reset = reset;
        description = terminal.description();
    }

    void run() throws IOException {
        if (reset) {
            terminal.repairModes();
        }
        Term.putp(choose("rs1", "is1"));
        Term.putp(choose("rs2", "is2"));
        clearMargins(terminal.size().columns());
        setTabs(terminal.size().columns());
        String file = choose("rf", "if");
        if (!file.isEmpty()) {
            try (InputStream in = Files.newInputStream(Path.of(file))) {
                terminal.writeRaw(in.readNBytes(LARGEST_FILE)).flush();
            }
        }
        Term.putp(choose("rs3", "is3"));
    }

    private String choose(String forReset, String forInit) {
        return string(reset && description.has(forReset) ? forReset : forInit);
    }

    private void clearMargins(int columns) {
        if (description.has("mgc")) {
            Term.putp(string("mgc"));
        } else if (description.has("smglr")) {
            Term.putp(Term.tparm(string("smglr"), 0, columns - 1));
        } else if (description.has("smglp") && description.has("smgrp")) {
            Term.putp(Term.tparm(string("smglp"), 0, 0));
            Term.putp(Term.tparm(string("smgrp"), columns - 1, 0));
        } else if (description.has("smgl") && description.has("smgr")) {
            String across = description.has("cuf") ? Term.tparm(string("cuf"), columns - 1) : " ".repeat(columns - 1);
            Term.putp(carriageReturn() + string("smgl") + across + string("smgr") + carriageReturn());
        }
    }

    private void setTabs(int columns) {
        int width =
                Math.min(columns, description.number(NumberCapability.INIT_TABS).orElse(USUAL_TAB_WIDTH));
        if (width > 1 && width != USUAL_TAB_WIDTH && description.has("hts") && description.has("tbc")) {
            String stop = " ".repeat(width) + string("hts");
            Term.putp(carriageReturn() + string("tbc") + stop.repeat((columns - 1) / width) + carriageReturn());
        }
    }

    private String carriageReturn() {
        return description.string("cr").orElse("\r");
    }

    private String string(String name) {
        return description.string(name).orElse("");
    }
}
