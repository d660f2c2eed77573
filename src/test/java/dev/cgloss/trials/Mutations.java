package dev.cgloss.trials;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import dev.cgloss.web.Client;
import dev.cgloss.web.Client.Reply;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Sends {@code -Dpastes=10000} damaged examples to the API and the page. Any 5xx is a failure, and so is a breakdown. */
public final class Mutations {
    private static final int CLIENTS = 2;
    private static final String SIGNS = "(){}[]<>;,:*&#\"'\\/.=~\n\r\0…𝑥";

    private Mutations() {}

    public static void main(String[] args) throws Exception {
        Trial.perform(dataDir -> {
            try (Server server = Server.settled(Server.jar(), dataDir, "--cgloss.rate-limit.enabled=false")) {
                List<String> failures =
                        run(server.client(), Integer.getInteger("pastes", 10_000), Long.getLong("seed", 1));
                System.out.println("In the server's log:");
                server.log()
                        .lines()
                        .filter(line -> line.contains("failed with"))
                        .map(line -> line.substring(line.indexOf(" : ") + 1))
                        .distinct()
                        .forEach(System.out::println);
                return failures;
            }
        });
    }

    static List<String> run(Client client, int pastes, long seed) {
        List<String> sources = Trial.ordinaryPastes();
        List<String> failures = Collections.synchronizedList(new ArrayList<>());
        Map<Integer, Integer> statuses = Collections.synchronizedMap(new TreeMap<>());
        Trial.together(CLIENTS, first -> {
                    Random random = new Random(seed * CLIENTS + first);
                    for (int n = first; n < pastes; n += CLIENTS) {
                        String code = pick(sources, random);
                        for (int times = 1 + random.nextInt(4); times > 0; times--) {
                            code = mutate(code, pick(sources, random), random);
                        }
                        Reply reply = send(client, code, random);
                        statuses.merge(reply.status(), 1, Integer::sum);
                        if (reply.status() >= 500 || reply.body().contains("cgloss failed")) {
                            failures.add(reply.status() + " for\n" + code);
                        }
                    }
                })
                .join();
        System.out.println("Replies by status: " + statuses);
        return failures;
    }

    private static String mutate(String code, String other, Random random) {
        int from = random.nextInt(code.length() + 1);
        int to = Math.min(code.length(), from + random.nextInt(40));
        String middle = switch (random.nextInt(5)) {
            case 0 -> "";
            case 1 -> code.substring(from, to).repeat(2 + random.nextInt(8));
            case 2 -> other.substring(random.nextInt(other.length()));
            case 3 -> SIGNS.charAt(random.nextInt(SIGNS.length())) + code.substring(from, to);
            default -> (char) random.nextInt(1 << 16) + code.substring(from, to);
        };
        return code.substring(0, from) + middle + code.substring(to);
    }

    private static Reply send(Client client, String code, Random random) {
        String standard = random.nextBoolean()
                ? "auto"
                : pick(List.of(Standard.values()), random).id();
        Map<String, String> fields = Map.of(
                "code",
                code,
                "standard",
                standard,
                "target",
                pick(List.of(Target.values()), random).id());
        return switch (random.nextInt(5)) {
            case 0 -> client.postForm("/", fields);
            case 1 -> client.postJson("/live/explanation", fields);
            case 2 -> client.send("POST", "/api/v1/explain", withStrayByte(code, random));
            default -> client.postJson("/api/v1/explain", fields);
        };
    }

    private static byte[] withStrayByte(String code, Random random) {
        byte[] bytes = (code + "\n").getBytes(UTF_8);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        return bytes;
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
