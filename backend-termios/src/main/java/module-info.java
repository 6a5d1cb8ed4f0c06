/** The backend for POSIX terminals. */
module org.tinfo4j.backend.termios {
    requires static org.jspecify;
    requires com.sun.jna;
    requires java.logging;
    requires static jdk.unsupported;
    requires org.tinfo4j;

    provides org.tinfo4j.spi.Backend with
            org.tinfo4j.backend.termios.TermiosBackend;
}
