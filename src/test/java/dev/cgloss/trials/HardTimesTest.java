package dev.cgloss.trials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cgloss.Tools;
import dev.cgloss.web.Client;
import dev.cgloss.web.Client.Reply;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One real server, to which worse and worse things happen. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class HardTimesTest {
    private static final String EXPLAIN = "/api/v1/explain";
    private static final String SNIPPETS = "/api/v1/snippets";
    private static final Map<String, String> PASTE = Map.of("code", "int secret;");

    @TempDir
    private static Path dataDir;

    private static Server server;
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        server = Server.settled(
                Server.classes(),
                dataDir,
                "--cgloss.deadline=2m",
                "--cgloss.cache.enabled=false",
                "--cgloss.rate-limit.enabled=false");
        client = server.client();
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @Test
    @Order(1)
    void aRunawayIsRefusedAndItsNeighbourAnswered() {
        assertThat(Runaways.run(client, List.of(RunawayKinds.DOUBLING_MACRO), Server.PATIENCE))
                .isEmpty();
        assertThat(server.metric("cgloss.workers.lost")).isZero();

        assertThat(Runaways.run(client, List.of(RunawayKinds.DOUBLING_NAME), Server.PATIENCE))
                .isEmpty();
    }

    @Test
    @Order(2)
    void damagedPastesCauseNoServerError() {
        assertThat(Mutations.run(client, 100, 1)).isEmpty();
    }

    @Test
    @Order(3)
    void oneAddressCannotFillTheServerWithUploads() throws IOException {
        try (Upload first = Upload.admitted(1_500_000);
                Upload second = Upload.admitted(1_500_000)) {
            Reply refused = client.postJson(EXPLAIN, PASTE);
            refused.assertProblem(503, "Too many requests are under way");
            assertThat(refused.header("Retry-After")).isEqualTo("2");
            assertThat(client.get("/actuator/health").status()).isEqualTo(200);
            assertThat(List.of(first.finish(), second.finish())).containsOnly("HTTP/1.1 413");
        }
        await().atMost(Server.PATIENCE)
                .until(() -> client.postJson(EXPLAIN, PASTE).status() == 200);
    }

    @Test
    @Order(4)
    void aFullDiskStopsSharingOnlyUntilThereIsRoom() throws Exception {
        List<String> ids =
                new ArrayList<>(List.of(client.postJson(SNIPPETS, PASTE).text("id")));
        limitFileSize(Long.toString(Files.size(dataDir.resolve("cgloss.mv.db")) + 100_000));
        try {
            Map<String, String> large = Map.of("code", "int secret; //" + "x".repeat(40_000));
            Reply reply = client.postJson(SNIPPETS, large);
            for (; reply.status() == 201 && ids.size() < 100; reply = client.postJson(SNIPPETS, large)) {
                ids.add(reply.text("id"));
            }
            assertOnlySharingFails(reply);
        } finally {
            limitFileSize("unlimited");
        }

        await().atMost(Server.PATIENCE)
                .until(() -> client.postJson(SNIPPETS, PASTE).status() == 201);
        await().atMost(Server.PATIENCE)
                .untilAsserted(() -> assertThat(ids)
                        .allSatisfy(
                                id -> assertThat(client.get("/s/" + id + "/raw").body())
                                        .startsWith("int secret;")));
    }

    @Test
    @Order(5)
    void noLinkIsHandedOutOnceTheFileIsGone() throws IOException {
        Files.delete(dataDir.resolve("cgloss.mv.db"));

        assertOnlySharingFails(client.postJson(SNIPPETS, PASTE));
    }

    @Test
    @Order(6)
    void aRequestUnderWayIsAnsweredBeforeTheServerStops() throws Exception {
        List<ProcessHandle> workers = server.process().children().toList();
        try (Upload upload = Upload.admitted(10)) {
            // As Ctrl-C does, to the whole group.
            workers.forEach(ProcessHandle::destroy);
            server.process().destroy();
            await().atMost(Server.PATIENCE).until(() -> server.log().contains("Commencing graceful shutdown"));

            assertThat(upload.finish()).isEqualTo("HTTP/1.1 200");
        }
        assertThat(server.process().waitFor(Server.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .isTrue();
        assertThat(workers).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    }

    private static void assertOnlySharingFails(Reply share) throws IOException {
        share.assertProblem(503, "database of links");
        assertThat(client.postJson(EXPLAIN, PASTE).status()).isEqualTo(200);
        assertThat(client.get("/actuator/health").status()).isEqualTo(200);
        assertThat(server.log()).doesNotContain("secret", HexFormat.of().formatHex("secret".getBytes(UTF_8)));
    }

    /** To the server, a limit on the size of a file is a disk that fills up. */
    private static void limitFileSize(String bytes) throws Exception {
        Process prlimit = new ProcessBuilder(
                        Tools.require("prlimit").toString(),
                        "--pid=" + server.process().pid(),
                        "--fsize=" + bytes + ":")
                .start();
        assertThat(prlimit.waitFor()).isZero();
    }

    /** A request that the server has begun to serve, and whose body is still to come. */
    private static final class Upload implements AutoCloseable {
        private final Socket socket = new Socket(InetAddress.getLoopbackAddress(), client.port());
        private final BufferedReader replies =
                new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        private final int length;

        /** An earlier request still counts for a moment after its reply. */
        static Upload admitted(int length) {
            return await().atMost(Server.PATIENCE).ignoreExceptions().until(() -> new Upload(length), upload -> true);
        }

        private Upload(int length) throws IOException {
            this.length = length;
            String head =
                    "POST " + EXPLAIN + " HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: ";
            socket.getOutputStream().write((head + length + "\r\n\r\n").getBytes(UTF_8));
            assertThat(replies.readLine()).startsWith("HTTP/1.1 100");
            assertThat(replies.readLine()).isEmpty();
        }

        String finish() throws IOException {
            socket.getOutputStream().write(";".repeat(length).getBytes(UTF_8));
            return replies.readLine().strip();
        }

        @Override
        public void close() throws IOException {
            socket.close();
        }
    }
}
