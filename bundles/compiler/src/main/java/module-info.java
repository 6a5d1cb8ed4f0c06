/** Terminfo and termcap source. */
module org.tinfo4j.compiler {
    requires static org.jspecify;
    requires transitive org.tinfo4j;

    exports org.tinfo4j.compiler;
}
