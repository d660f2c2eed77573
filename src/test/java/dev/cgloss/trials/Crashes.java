package dev.cgloss.trials;

import static org.awaitility.Awaitility.await;

import dev.cgloss.web.Client;
import dev.cgloss.web.Client.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Kills the server while eight clients share, {@code -Drounds=20} times, and then opens every link that they got. */
public final class Crashes {
    private static final int CLIENTS = 8;
    private static final int MOST_SHARES = 1000;
    private static final String[] FLAGS = {
        "--cgloss.rate-limit.enabled=false", "--cgloss.workers.count=2", "--cgloss.deadline=2m"
    };

    private final Map<String, String> codeById = new ConcurrentHashMap<>();
    private final List<String> failures = Collections.synchronizedList(new ArrayList<>());

    private Crashes() {}

    public static void main(String[] args) throws Exception {
        Trial.perform(dataDir -> run(Server.jar(), dataDir, Integer.getInteger("rounds", 20)));
    }

    static List<String> run(List<String> program, Path dataDir, int rounds) throws IOException {
        Crashes crashes = new Crashes();
        Random random = new Random(1);
        for (int round = 1; round <= rounds; round++) {
            try (Server server = new Server(program, dataDir, FLAGS)) {
                crashes.shareAndKill(server, round, 20 + random.nextInt(200));
            }
            System.out.printf("round %d: %d links acknowledged so far%n", round, crashes.codeById.size());
        }
        try (Server server = new Server(program, dataDir, FLAGS)) {
            crashes.openAll(server.client());
        }
        return crashes.failures;
    }

    private void shareAndKill(Server server, int round, int links) {
        int enough = codeById.size() + links;
        CompletableFuture<Void> sharing =
                Trial.together(CLIENTS, n -> shareUntilCutOff(server.client(), "round" + round + "_client" + n));
        await().atMost(Server.PATIENCE).until(() -> codeById.size() >= enough || sharing.isDone());
        if (sharing.isDone()) {
            failures.add("round " + round + ": nobody was sharing at the time of the kill");
        }
        server.kill();
        sharing.join();
    }

    private void shareUntilCutOff(Client client, String name) {
        try {
            for (int n = 0; n < MOST_SHARES; n++) {
                String code = "int " + name + " = " + n + ";";
                Reply reply = client.postJson("/api/v1/snippets", Map.of("code", code));
                if (reply.status() == 201) {
                    codeById.put(reply.text("id"), code);
                } else {
                    failures.add("not shared: " + reply.body());
                }
            }
        } catch (UncheckedIOException killed) {
            // A request without an answer was promised nothing.
        }
    }

    private void openAll(Client client) {
        codeById.forEach((id, code) -> {
            if (!client.get("/s/" + id + "/raw").body().equals(code)) {
                failures.add("lost " + id + ", which held " + code);
            }
        });
    }
}
