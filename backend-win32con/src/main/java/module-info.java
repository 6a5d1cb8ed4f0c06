/** The backend for the Windows console. */
module org.tinfo4j.backend.win32con {
    requires static org.jspecify;
    requires com.sun.jna;
    requires org.fusesource.jansi;
    requires org.tinfo4j;

    provides org.tinfo4j.spi.Backend with
            org.tinfo4j.backend.win32con.Win32ConsoleBackend;
}
