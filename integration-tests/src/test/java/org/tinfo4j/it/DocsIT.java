package org.tinfo4j.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tinfo4j.it.support.Await;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.DocExamples;
import org.tinfo4j.it.support.Need;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;

/** Compiles every Java example in the docs, and runs each that has a main method on a pty. */
class DocsIT {
    private static List<String> sources;
    private static Path classes;

    static List<String> programs() {
        sources = Stream.concat(
                        Stream.of(Project.ROOT.resolve("README.md")),
                        Project.files(Project.ROOT.resolve("docs")).stream())
                .filter(page -> page.toString().endsWith(".md"))
                .flatMap(page -> DocExamples.blocks(page.toString(), "java").stream())
                .toList();
        return sources.stream()
                .filter(source -> source.contains("void main("))
                .map(DocExamples::className)
                .filter(name -> !name.endsWith("Example"))
                .toList();
    }

    @BeforeAll
    static void compile() throws IOException {
        assertTrue(programs().size() >= 5);
        classes = DocExamples.compile(sources);
    }

    private static Command java(String mainClass) {
        return Command.of(
                Project.JAVA,
                "-ea",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                classes + ":" + System.getProperty("java.class.path"),
                mainClass);
    }

    @ParameterizedTest
    @MethodSource("programs")
    void runsAndLeavesTheTerminalAsItWas(String program) {
        try (Pty pty = new Pty()) {
            String cooked = pty.modes();
            Process process = pty.start(java(program).env("PAGER=cat"));
            Await.until(
                    () -> {
                        if (pty.flags().contains("-icanon")) {
                            pty.type("q\r");
                        }
                        return !process.isAlive();
                    },
                    pty::output);
            assertEquals(0, process.exitValue(), pty.output());
            assertFalse(pty.output().isEmpty());
            assertEquals(cooked, pty.modes());
        }
    }

    @Test
    void theSshServerServesOpenSshsClient(@TempDir Path scratch) {
        Need.command("ssh", "openssh-client");
        Path key = scratch.resolve("key");
        Command.of("ssh-keygen", "-q", "-t", "ecdsa", "-N", "", "-f", key.toString())
                .output();
        try (Pty console = new Pty();
                Pty user = new Pty()) {
            console.start(java("SshExample").with(key + ".pub").env("TERM=vt100", "NO_COLOR=1", "LINES=3"));
            console.expect("\n");
            user.stty("rows", "31", "cols", "97");
            Process client = user.start(Command.of(
                    "ssh",
                    "-F",
                    "/dev/null",
                    "-i",
                    key.toString(),
                    "-o",
                    "IdentitiesOnly=yes",
                    "-o",
                    "IdentityAgent=none",
                    "-o",
                    "StrictHostKeyChecking=no",
                    "-o",
                    "UserKnownHostsFile=/dev/null",
                    "-p",
                    console.output().replaceAll("\\D", ""),
                    "127.0.0.1"));
            user.expect("\033[32mxterm-256color 31x97");
            user.type("\033[1;5C");
            user.expect("ctrl+right\r\n");
            user.stty("cols", "100");
            user.expect("resize 31x100\r\n");
            user.type("q");
            user.expect("\033[?1049l");
            assertEquals(0, Command.exitOf(client));
        }
    }
}
