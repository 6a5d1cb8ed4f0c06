/** Terminfo and termcap source. */
@SuppressWarnings("module") // The command line is built later.
module org.tinfo4j.compiler {
    requires static org.jspecify;
    requires transitive org.tinfo4j;

    exports org.tinfo4j.compiler;
    exports org.tinfo4j.compiler.internal to
            org.tinfo4j.cli;
}
