package org.tinfo4j.it.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.Stream;

/** A private tmux server with a shell in one 24x80 pane: a real terminal emulator whose screen can be read. */
public final class Tmux implements AutoCloseable {
    private final String socket = "tinfo4j-" + ProcessHandle.current().pid() + "-" + System.nanoTime();

    public Tmux() {
        Need.command("tmux", "tmux");
        run(
                "-f",
                "/dev/null",
                "new-session",
                "-d",
                "-x",
                "80",
                "-y",
                "24",
                "env TERM=tmux-256color HISTFILE=/dev/null 'PS1=$ ' 'PATH=" + Project.DIST.resolve("bin") + ":"
                        + System.getenv("PATH") + "' bash --norc --noprofile");
        expect("$");
    }

    public String run(String... arguments) {
        return new String(
                Command.of("tmux", "-u", "-L", socket).with(arguments).output().getBytes(ISO_8859_1), UTF_8);
    }

    public void keys(String... names) {
        run(Stream.concat(Stream.of("send-keys"), Stream.of(names)).toArray(String[]::new));
    }

    public void enter(String line) {
        keys("-l", line);
        keys("Enter");
    }

    public String screen() {
        return run("capture-pane", "-p");
    }

    public void expect(String text) {
        Await.until(() -> screen().contains(text), () -> "no " + text + " on:\n" + screen());
    }

    /** The value of a tmux format such as {@code #{cursor_flag}}. */
    public String show(String format) {
        return run("display-message", "-p", format).strip();
    }

    public String modes() {
        return Command.of("stty", "-a", "-F", show("#{pane_tty}")).output();
    }

    @Override
    public void close() {
        run("kill-server");
    }
}
