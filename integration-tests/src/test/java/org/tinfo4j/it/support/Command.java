package org.tinfo4j.it.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A program to run in a known environment. */
public final class Command {
    private static final Pattern INFLUENTIAL = Pattern.compile(
            "TERM.*|.*COLOR.*|LINES|COLUMNS|CC|LC_.*|NCURSES_.*|TMUX.*|.*JAVA.*OPT.*|.*_ACTIONS|GITLAB_CI|BUILDKITE|CIRCLECI|TRAVIS|DRONE");

    /** Output has one char per byte. */
    public record Result(int status, String out, String err) {}

    private final ProcessBuilder builder;
    private String input = "";

    public Command(List<String> words) {
        Need.that(File.separatorChar == '/', "a POSIX system");
        builder = new ProcessBuilder(new ArrayList<>(words));
        builder.environment()
                .keySet()
                .removeIf(name -> INFLUENTIAL.matcher(name).matches());
        env("TERM=xterm-256color", "LANG=C.UTF-8", "JAVA_HOME=" + System.getProperty("java.home"));
    }

    public static Command of(String... words) {
        return new Command(List.of(words));
    }

    public static Command tinfo4j(String... words) {
        return of(Project.TINFO4J).with(words);
    }

    public Command with(String... words) {
        builder.command().addAll(List.of(words));
        return this;
    }

    /** Each is {@code NAME=value}, or {@code NAME} to unset it. */
    public Command env(String... variables) {
        for (String variable : variables) {
            String[] parts = variable.split("=", 2);
            if (parts.length == 1) {
                builder.environment().remove(variable);
            } else {
                builder.environment().put(parts[0], parts[1]);
            }
        }
        return this;
    }

    /** Runs it through a shell with redirections such as {@code >file}. */
    public Command redirected(String redirections) {
        builder.command().addAll(0, List.of("sh", "-c", "exec \"$@\" " + redirections, "sh"));
        return this;
    }

    public Command input(String text) {
        input = text;
        return this;
    }

    public ProcessBuilder builder() {
        return builder;
    }

    public Result run() {
        try {
            Path scratch = Files.createTempDirectory(Project.TARGET, "run");
            File in =
                    Files.writeString(scratch.resolve("in"), input, ISO_8859_1).toFile();
            Path out = scratch.resolve("out");
            Path err = scratch.resolve("err");
            int status = exitOf(builder.redirectInput(in)
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start());
            Result result = new Result(status, Files.readString(out, ISO_8859_1), Files.readString(err, ISO_8859_1));
            for (Path file : List.of(in.toPath(), out, err, scratch)) {
                Files.delete(file);
            }
            return result;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The output of a run that must succeed. */
    public String output() {
        Result result = run();
        if (result.status() != 0) {
            throw new AssertionError(builder.command() + " gave " + result);
        }
        return result.out();
    }

    public static int exitOf(Process process) {
        try {
            if (process.waitFor(Integer.getInteger("probe.seconds", 240), TimeUnit.SECONDS)) {
                return process.exitValue();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        process.destroyForcibly();
        throw new AssertionError("a process did not end");
    }
}
