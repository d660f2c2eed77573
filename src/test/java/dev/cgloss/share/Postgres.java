package dev.cgloss.share;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.Tools;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A PostgreSQL cluster of a test's own, on a free loopback port. */
final class Postgres implements AutoCloseable {
    private final Path binaries = binaries();
    private final Path folder = Files.createTempDirectory("cgloss-postgres");
    private final int port = freePort();

    Postgres() throws IOException {
        if (isRoot()) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        }
        run("initdb", "-D", "data", "-U", "cgloss", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync");
        start();
    }

    void start() throws IOException {
        run("pg_ctl", "start", "-D", "data", "-l", "log", "-t", "300", "-o", "-h 127.0.0.1 -k '' -p " + port);
    }

    void crash() throws IOException {
        run("pg_ctl", "stop", "-D", "data", "-m", "immediate");
    }

    String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    /** Runs one of PostgreSQL's programs in the cluster's folder. The server refuses to run as root. */
    void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (isRoot()) {
            command.addAll(
                    List.of(Tools.require("setpriv").toString(), "--reuid=nobody", "--regid=65534", "--clear-groups"));
        }
        command.add(binaries.resolve(program).toString());
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment()
                .putAll(Map.of(
                        "PGHOST",
                        "127.0.0.1",
                        "PGPORT",
                        Integer.toString(port),
                        "PGUSER",
                        "cgloss",
                        "HOME",
                        folder.toString()));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(folder.resolve("data/postmaster.pid"))) {
            crash();
        }
        FileSystemUtils.deleteRecursively(folder);
    }

    /** Debian keeps the server's programs off the PATH. */
    private static Path binaries() {
        return Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
                .flatMap(Stream::of)
                .map(version -> version.toPath().resolve("bin"))
                .filter(bin -> Files.isExecutable(bin.resolve("initdb")))
                .max(Comparator.naturalOrder())
                .orElseGet(() -> Tools.require("initdb").getParent());
    }

    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
