/** A scripted in-memory terminal for tests. */
module org.tinfo4j.testkit {
    requires static org.jspecify;
    requires transitive org.tinfo4j;

    exports org.tinfo4j.testkit;
}
