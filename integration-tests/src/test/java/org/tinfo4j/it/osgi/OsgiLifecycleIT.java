package org.tinfo4j.it.osgi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;
import org.tinfo4j.Terminal;
import org.tinfo4j.it.support.Await;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;

@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class OsgiLifecycleIT extends OsgiHost {
    @Test
    public void bundlesStopAndStartInAnyOrder() throws Exception {
        List<String> names =
                new ArrayList<>(List.of("org.tinfo4j", "org.tinfo4j.osgi", "org.apache.felix.scr", TERMIOS, DUMB));
        Random random = new Random(1);
        try (Pty pty = new Pty()) {
            String cooked = pty.modes();
            for (int round = 0; round < 12; round++) {
                try (Terminal terminal = setUpOn(pty)) {
                    assertEquals(
                            names.toString(), "termios", terminal.diagnostics().backend());
                    terminal.rawMode();
                    Collections.shuffle(names, random);
                    for (String name : names) {
                        named(name).stop();
                    }
                    assertEquals(cooked, pty.modes());
                }
                Collections.shuffle(names, random);
                for (String name : names) {
                    named(name).start();
                }
            }
        }
    }

    @Test
    public void aHundredReinstallsPinNoClassLoader() throws Exception {
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        List<Terminal> survivors = new ArrayList<>();
        try (Pty pty = new Pty()) {
            for (int cycle = 0; cycle < 100; cycle++) {
                Terminal terminal = setUpOn(pty);
                survivors.add(terminal);
                assertEquals("termios", terminal.diagnostics().backend());
                terminal.rawMode();
                terminal.read(Duration.ZERO);
                loaders.add(new WeakReference<>(
                        named(TERMIOS).adapt(BundleWiring.class).getClassLoader()));
                named(TERMIOS).uninstall();
                refresh();
                start(Project.jar("tinfo4j-backend-termios"));
            }
            Supplier<List<Integer>> pinned = () -> IntStream.range(0, 100)
                    .filter(i -> loaders.get(i).get() != null)
                    .boxed()
                    .toList();
            Await.until(
                    () -> {
                        System.gc();
                        return pinned.get().isEmpty();
                    },
                    () -> "still loaded: " + pinned.get());
        } finally {
            survivors.forEach(Terminal::close);
        }
    }

    @Test
    public void aBundleWithABrokenBackendHarmsNoOther() throws Exception {
        Bundle broken = start(Project.TARGET.resolve("broken-backend.jar"));
        try (Terminal terminal = remote(OutputStream.nullOutputStream()).open()) {
            assertEquals("dumb", terminal.diagnostics().backend());
            assertTrue(
                    terminal.diagnostics().toString(),
                    terminal.diagnostics().declined().get("write-only").contains("NoClassDefFoundError"));
        } finally {
            broken.uninstall();
        }
    }

    @Test
    public void onlyTheApiIsExportedAndImportsHaveRanges() {
        List<String> exported = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            if (!bundle.getSymbolicName().startsWith("org.tinfo4j")) {
                continue;
            }
            assertEquals(Bundle.ACTIVE, bundle.getState());
            assertNull(bundle.getHeaders().get("Fragment-Host"));
            BundleWiring wiring = bundle.adapt(BundleWiring.class);
            wiring.getCapabilities("osgi.wiring.package").forEach(export -> {
                exported.add((String) export.getAttributes().get("osgi.wiring.package"));
                assertEquals(
                        Project.VERSION, export.getAttributes().get("version").toString());
            });
            wiring.getRevision().getDeclaredRequirements("osgi.wiring.package").stream()
                    .map(requirement -> requirement.getDirectives().get("filter"))
                    .forEach(filter ->
                            assertTrue(filter, filter.contains("(!(version>=") || filter.contains("=sun.misc")));
        }
        assertEquals(
                Set.of(
                        "org.tinfo4j",
                        "org.tinfo4j.description",
                        "org.tinfo4j.display",
                        "org.tinfo4j.input",
                        "org.tinfo4j.spi"),
                Set.copyOf(exported));
    }
}
