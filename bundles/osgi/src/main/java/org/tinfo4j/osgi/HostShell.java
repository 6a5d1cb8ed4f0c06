package org.tinfo4j.osgi;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Gives lines to Gogo. It runs outside the framework, where Gogo's classes can only be reached by reflection. */
final class HostShell {
    private static final String GOGO = "org.apache.felix.service.command.";
    private static final String BANNER = """
            tinfo4j's plugin host: Apache Felix with a Gogo shell.

              tinfo:backends    the backends by rank, each with its bundle's number
              tinfo:doctor      what a terminal would get now
              tinfo:demo        the demo
              lb                the bundles
              stop N, start N   take a bundle away, and bring it back
              help [COMMAND]    all commands, or more about one
              exit              end the host, as Ctrl-D does
            """;

    private HostShell() {}

    /** Returns at the end of input, at {@code exit}, or when a command has stopped the framework. */
    static void run(Bundle framework, Supplier<Optional<String>> lines, PrintStream out, PrintStream err)
            throws ReflectiveOperationException {
        BundleContext context = framework.getBundleContext();
        ServiceReference<?> gogo = context.getServiceReference(GOGO + "CommandProcessor");
        Object session = gogo.getBundle()
                .loadClass(GOGO + "CommandProcessor")
                .getMethod("createSession", InputStream.class, OutputStream.class, OutputStream.class)
                .invoke(context.getService(gogo), InputStream.nullInputStream(), out, err);
        Class<?> type = gogo.getBundle().loadClass(GOGO + "CommandSession");
        System.out.println(BANNER);
        while (framework.getState() == Bundle.ACTIVE) {
            String line = lines.get().orElse("exit").strip();
            if (line.matches("exit( 0)?|quit")) {
                return;
            }
            try {
                Object result = type.getMethod("execute", CharSequence.class).invoke(session, line);
                if (result != null) {
                    System.out.println(
                            type.getMethod("format", Object.class, int.class).invoke(session, result, 0));
                }
            } catch (InvocationTargetException e) {
                Throwable failure = e;
                while (failure instanceof InvocationTargetException wrapper) {
                    failure = wrapper.getTargetException();
                }
                System.err.println(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
            }
        }
    }
}
