/** The tinfo4j command. */
@SuppressWarnings("module") // The OSGi bundle is built after this one.
module org.tinfo4j.cli {
    requires static org.jspecify;
    requires info.picocli;
    requires org.tinfo4j;
    requires org.tinfo4j.compiler;

    exports org.tinfo4j.cli.tour to
            org.tinfo4j.osgi;

    opens org.tinfo4j.cli to
            info.picocli;
}
