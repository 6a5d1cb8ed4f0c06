package org.tinfo4j.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The commands that stand in for ncurses' own. They read their options as those do, and start without picocli. */
enum Tool {
    TPUT("T:Sx", "[-T TYPE] [-S] [-x] CAPABILITY [PARAMETER...]...", """
            Send capabilities or print their values; also clear, init, reset and longname.
              -T TYPE   The terminal's type, in place of $TERM, $LINES and $COLUMNS
              -S        Read the capabilities from standard input
              -x        Leave the scrollback alone when clearing
            """),
    CLEAR("T:x", "[-T TYPE] [-x]", """
            Clear the screen.
              -T TYPE   The terminal's type, in place of $TERM
              -x        Leave the scrollback alone
            """),
    TIC("xacsDICrTW01v#o:e:w:", "[OPTION...] FILE", """
            Compile or translate terminfo or termcap source; - is standard input.
              -x        Keep extended capabilities
              -a        Keep commented-out capabilities too
              -c        Only check the source
              -o DIR    Write here, rather than to $TERMINFO or else ~/.terminfo
              -e NAMES  Only these entries: names parted by commas, or a file of them if there is a /
              -s        Say how many entries were written, and where
              -v[N]     Say so too; there is no trace
              -D        Print the directories that it writes to
              -I, -C    Print the source as terminfo or as termcap, rather than compile it
              -r        With those, resolve use=; with -C, also keep what BSD's termcap lacks
              -T, -0, -1, -w N, -W   With those, as for infocmp
            """),
    INFOCMP("xaqDILCrTW01dcnA:B:Q:w:", "[OPTION...] [NAME [NAME]]", """
            Print a description as source, or compare two; $TERM stands for a missing name.
              -x, -a      Include extended capabilities, and commented-out ones
              -I, -L, -C  Use terminfo's names, the long names, or termcap
              -r          With -C, keep what BSD's termcap lacks
              -T          With -C, do not shorten the entry to 1023 bytes
              -Q N        Print the compiled entry: 1 in hexadecimal, 2 in base 64, 3 both
              -0, -1      Print one line, or one capability to a line
              -w N, -W    Fill lines to this width; split long strings too
              -d, -c, -n  List what differs, what is common, or what neither has
              -q          Leave out comments and headings
              -A DIR, -B DIR   Find the first name here, and the second
              -D          Print the directories that are searched
            """),
    TOE("as", "[-a] [-s] [DIR...]", """
            List the terminal types that are known, or those in the directories.
              -a   List each directory of the search path, shadowed entries too
              -s   Sort by name, and show which directories have each
            """);

    final String command = name().toLowerCase(Locale.ROOT);
    private final String letters;
    private final String synopsis;
    private final String help;

    Tool(String letters, String synopsis, String help) {
        this.letters = letters;
        this.synopsis = synopsis;
        this.help = help;
    }

    String summary() {
        return help.substring(0, help.indexOf('\n'));
    }

    /** Returns the exit status. */
    int run(List<String> words) {
        try {
            Arguments arguments = new Arguments(words, letters, this == TPUT ? Tput.USAGE : 1);
            if (arguments.has('h') || arguments.has('V')) {
                Bytes.print(
                        arguments.has('h')
                                ? "Usage: tinfo4j " + command + " " + synopsis + "\n" + help
                                : new Version().getVersion()[0] + "\n");
                return 0;
            }
            return switch (this) {
                case TPUT -> new TputCommand(arguments).run();
                case CLEAR -> new TputCommand(arguments).clear();
                case TIC -> new TicCommand(arguments).run();
                case INFOCMP -> new InfocmpCommand(arguments).run();
                case TOE -> new ToeCommand(arguments).run();
            };
        } catch (IOException | RuntimeException e) {
            return Failure.report(e, command);
        }
    }
}
