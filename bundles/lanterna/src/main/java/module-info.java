/** Lanterna's terminal on a tinfo4j terminal. */
module org.tinfo4j.lanterna {
    requires static org.jspecify;
    requires transitive com.googlecode.lanterna;
    requires transitive org.tinfo4j;

    exports org.tinfo4j.lanterna;
}
