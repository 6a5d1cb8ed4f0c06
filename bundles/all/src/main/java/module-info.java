/** The API with everything that serves it, as one root for jlink. */
module org.tinfo4j.all {
    requires transitive org.tinfo4j;
    requires org.tinfo4j.backend.dumb;
    requires org.tinfo4j.backend.termios;
    requires org.tinfo4j.backend.win32con;
    requires org.tinfo4j.database;
}
