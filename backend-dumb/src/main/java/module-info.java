/** The backend for plain streams. */
module org.tinfo4j.backend.dumb {
    requires static org.jspecify;
    requires org.tinfo4j;

    provides org.tinfo4j.spi.Backend with
            org.tinfo4j.backend.dumb.DumbBackend;
}
