/** The tinfo4j command. */
module org.tinfo4j.cli {
    requires static org.jspecify;
    requires info.picocli;
    requires org.tinfo4j;

    opens org.tinfo4j.cli to
            info.picocli;
}
