package org.tinfo4j.it.osgi;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;
import org.tinfo4j.Term;
import org.tinfo4j.Terminal;
import org.tinfo4j.it.support.DocExamples;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.DeclinedException;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;

/** The distribution's bundles in a framework, with the tests inside it. */
public abstract class OsgiHost {
    static final String TERMIOS = "org.tinfo4j.backend.termios";
    static final String DUMB = "org.tinfo4j.backend.dumb";

    @Inject
    BundleContext context;

    @Configuration
    public Option[] configuration() throws IOException {
        DocExamples.backendBundle();
        DocExamples.brokenBundle();
        Stream<Option> bundles = Stream.of(
                        "org.osgi.util.function",
                        "org.osgi.util.promise",
                        "org.osgi.service.component",
                        "org.apache.felix.scr",
                        "jna",
                        "jansi",
                        "tinfo4j-osgi",
                        "tinfo4j-backend-win32con",
                        "tinfo4j-backend-termios",
                        "tinfo4j-backend-dumb",
                        "tinfo4j-database",
                        "tinfo4j-api")
                .map(name -> bundle(Project.jar(name).toUri().toString()));
        return Stream.concat(
                        bundles,
                        Stream.of(
                                junitBundles(),
                                systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level")
                                        .value("ERROR")))
                .toArray(Option[]::new);
    }

    Bundle named(String symbolicName) {
        return Stream.of(context.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    Bundle start(Path jar) throws BundleException {
        Bundle bundle = context.installBundle(jar.toUri().toString());
        bundle.start();
        return bundle;
    }

    void refresh() throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        context.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(null, event -> done.countDown());
        done.await();
    }

    static Terminal setUpOn(Pty pty) {
        Term.setupterm("xterm", pty.slave, null);
        return Term.set_curterm(null);
    }

    static String backendFor(Pty pty) {
        try (Terminal terminal = setUpOn(pty)) {
            return terminal.diagnostics().backend();
        }
    }

    static Terminal.Builder remote(OutputStream out) {
        return Terminal.builder().type("xterm").streams(InputStream.nullInputStream(), out);
    }

    /** A backend that does whatever {@code opening} does. */
    record TestBackend(String name, int priority, Callable<Device> opening) implements Backend {
        @Override
        public Device open(String type, Endpoint endpoint) throws DeclinedException {
            try {
                return opening.call();
            } catch (Exception e) {
                throw new DeclinedException(e.toString());
            }
        }
    }
}
