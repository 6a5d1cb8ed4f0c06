/** Backends and description sources as OSGi services. */
module org.tinfo4j.osgi {
    requires static org.apache.felix.gogo.runtime;
    requires static org.jspecify;
    requires static org.tinfo4j.cli;
    requires static osgi.core;
    requires org.tinfo4j;
}
