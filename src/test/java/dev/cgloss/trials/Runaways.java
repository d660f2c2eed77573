package dev.cgloss.trials;

import dev.cgloss.trials.RunawayKinds.Runaway;
import dev.cgloss.web.Client;
import dev.cgloss.web.Client.Reply;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Each kind of runaway, one straight after the other, with an ordinary paste beside it from the same address. */
public final class Runaways {
    private static final Duration LIMIT = Duration.ofSeconds(4);

    private record Timed(Reply reply, Duration took) {}

    private Runaways() {}

    public static void main(String[] args) throws Exception {
        Trial.perform(dataDir -> {
            try (Server server = Server.settled(Server.jar(), dataDir)) {
                List<String> failures = run(server.client(), RunawayKinds.ALL, LIMIT);
                System.out.println(server.metric("cgloss.workers.lost") + " workers were replaced");
                return failures;
            }
        });
    }

    static List<String> run(Client client, List<Runaway> kinds, Duration limit) {
        List<String> failures = new ArrayList<>();
        for (Runaway kind : kinds) {
            CompletableFuture<Timed> sent =
                    CompletableFuture.supplyAsync(() -> explain(client, kind.code()), task -> new Thread(task).start());
            Timed ordinary = explain(client, "// " + kind.name() + "\nint *p = (int[]){1, 2, 3};");
            Timed runaway = sent.join();
            int status = runaway.reply().status();
            System.out.printf(
                    "%-34s %d in %5d ms, the other paste %d in %5d ms  %.70s%n",
                    kind.name(),
                    status,
                    runaway.took().toMillis(),
                    ordinary.reply().status(),
                    ordinary.took().toMillis(),
                    runaway.reply().json().path("detail").asString(""));
            if (!Set.of(200, 413, 422).contains(status) || runaway.took().compareTo(limit) > 0) {
                failures.add("%s: %d after %s".formatted(kind.name(), status, runaway.took()));
            }
            if (!ordinary.reply().body().contains("compound-literal")) {
                failures.add("beside " + kind.name() + ": " + ordinary.reply().body());
            }
        }
        return failures;
    }

    private static Timed explain(Client client, String code) {
        long start = System.nanoTime();
        Reply reply = client.post("/api/v1/explain", "text/plain", code);
        return new Timed(reply, Duration.ofNanos(System.nanoTime() - start));
    }
}
