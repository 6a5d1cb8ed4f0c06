package org.tinfo4j.it.emulator;

import java.nio.file.Path;
import java.util.List;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.Need;

/** The real emulators, each started with its own shortcuts off where that can be done. */
enum Emulator {
    XTERM("xterm", "xterm", "-xrm", "*omitTranslation: fullscreen,shift-fonts,paging", "-e"),
    URXVT("rxvt-unicode", "urxvt", "-xrm", "URxvt.iso14755: false", "-xrm", "URxvt.perl-ext-common:", "-e"),
    ST("stterm", "stterm", "-e"),
    PUTTY("pterm", "pterm", "-xrm", "pterm.TerminalType: putty-256color", "-e"),
    VTE("lxterminal", "lxterminal", "--no-remote", "-e"),
    KITTY("kitty", "kitty", "-o", "clear_all_shortcuts=yes", "-o", "allow_remote_control=yes");

    private final String debianPackage;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> words;

    Emulator(String debianPackage, String... words) {
        this.debianPackage = debianPackage;
        this.words = List.of(words);
    }

    Command running(Path script) {
        Need.command(words.get(0), debianPackage);
        return new Command(words).with(script.toString());
    }
}
