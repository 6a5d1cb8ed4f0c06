package org.tinfo4j.it.karaf;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tinfo4j.it.support.Await;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.Need;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;

/** A fresh Apache Karaf with no network but SSH on loopback, with its console on a pty and our bundles in its repository. */
final class Karaf implements AutoCloseable {
    static final Path MAVEN = Path.of(System.getProperty("maven.repository"));
    private static final String VERSION = "4.4.10";
    private static final List<String> FOR_SCR = List.of(
            "org/apache/karaf/scr",
            "org/apache/felix/org.apache.felix.scr/2.2.6",
            "org/apache/felix/org.apache.felix.inventory",
            "org/apache/felix/org.apache.felix.webconsole.plugins.ds",
            "org/osgi/org.osgi.service.component/1.5.1",
            "org/osgi/org.osgi.util.function/1.2.0",
            "org/osgi/org.osgi.util.promise/1.3.0");

    final Pty console = new Pty();
    private final Path home;
    private final Process process;
    private final int port;

    Karaf(Path home) throws IOException {
        this.home = home;
        Path archive =
                MAVEN.resolve("org/apache/karaf/apache-karaf/" + VERSION + "/apache-karaf-" + VERSION + ".tar.gz");
        Need.that(Files.exists(archive), "Apache Karaf, which .ci/karaf fetches");
        Need.command("ssh", "openssh-client");
        Command.of("tar", "xzf", archive.toString(), "-C", home.toString(), "--strip-components=1")
                .output();
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        stockRepository();
        configure();
        process = console.start(Command.of(home.resolve("bin/karaf").toString()).env("CLASSPATH", "KARAF_EXEC=exec"));
        try {
            console.expect("root");
            Path log = home.resolve("data/log/karaf.log");

            Await.until(
                    () -> run("version").contains(VERSION),
                    () -> ssh("-v", "version").run()
                            + console.output()
                            + Command.of("grep", "-E", "WARN|ERROR", log.toString())
                                    .run()
                                    .out());
        } catch (AssertionError e) {
            close();
            throw e;
        }
    }

    private void stockRepository() throws IOException {
        for (String directory : FOR_SCR) {
            Command.of(
                            "sh",
                            "-c",
                            "cd \"$0\" && cp -r --parents \"$1\" \"$2\"",
                            MAVEN.toString(),
                            directory,
                            home.resolve("system").toString())
                    .output();
        }
        Path features = Project.ROOT.resolve("bundles/osgi/target/karaf/features.xml");
        stock(features, "org.tinfo4j", "tinfo4j-osgi", Project.VERSION, "-features.xml");
        for (Matcher bundle = Pattern.compile("mvn:([\\w.]+)/([\\w-]+)/([^/<]+)(/jar/jna)?<")
                        .matcher(Files.readString(features));
                bundle.find(); ) {
            String name = bundle.group(2) + "-" + bundle.group(3);
            Path jar = bundle.group(4) == null
                    ? Project.jar(name)
                    : Project.ROOT.resolve(bundle.group(2).replace("tinfo4j-", "") + "/target/" + name + "-jna.jar");
            stock(
                    jar,
                    bundle.group(1),
                    bundle.group(2),
                    bundle.group(3),
                    bundle.group(4) == null ? ".jar" : "-jna.jar");
        }
    }

    private void stock(Path file, String group, String artifact, String version, String suffix) throws IOException {
        Path directory =
                Files.createDirectories(home.resolve(Path.of("system", group.replace('.', '/'), artifact, version)));
        Files.copy(file, directory.resolve(artifact + "-" + version + suffix), StandardCopyOption.REPLACE_EXISTING);
    }

    private void configure() throws IOException {
        edit("org.apache.karaf.shell.cfg", "(?m)^sshHost.*", "sshHost = 127.0.0.1");
        edit("org.apache.karaf.shell.cfg", "(?m)^sshPort.*", "sshPort = " + port);
        edit("org.apache.karaf.features.cfg", " *management/.*\n", "");
        edit("custom.properties", "\\z", "\nkaraf.shutdown.port=-1\n");
        edit(
                "org.ops4j.pax.url.mvn.cfg",
                "(?m)^org.ops4j.pax.url.mvn.repositories=(.*\\\\\n)*.*",
                "org.ops4j.pax.url.mvn.offline=true\norg.ops4j.pax.url.mvn.localRepository=" + home.resolve("local")
                        + "\norg.ops4j.pax.url.mvn.repositories="
                        + home.resolve("system").toUri() + "@id=local");
        Command.of(
                        "ssh-keygen",
                        "-q",
                        "-t",
                        "rsa",
                        "-N",
                        "",
                        "-f",
                        home.resolve("key").toString())
                .output();
        edit(
                "keys.properties",
                "\\z",
                "\ntester=" + Files.readString(home.resolve("key.pub")).split(" ", -1)[1] + ",_g_:admingroup\n");
    }

    private void edit(String name, String pattern, String replacement) throws IOException {
        Path file = home.resolve("etc").resolve(name);
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, Matcher.quoteReplacement(replacement)));
    }

    Command ssh(String... command) {
        return Command.of(
                        "ssh",
                        "-oLogLevel=error",
                        "-F",
                        "/dev/null",
                        "-i",
                        home.resolve("key").toString(),
                        "-p",
                        "" + port)
                .with(
                        "-oIdentitiesOnly=yes",
                        "-oIdentityAgent=none",
                        "-oStrictHostKeyChecking=no",
                        "-oUserKnownHostsFile=/dev/null",
                        "-oBatchMode=yes")
                .with("tester@127.0.0.1")
                .with(command);
    }

    String run(String command) {
        Command.Result result = ssh(command).run();
        return result.out() + result.err();
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
        console.close();
    }
}
