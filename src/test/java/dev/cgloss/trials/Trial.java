package dev.cgloss.trials;

import dev.cgloss.topics.catalog.Catalog;
import dev.cgloss.topics.catalog.Example;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/** A bounded run against the built jar. It returns what went wrong. */
interface Trial {
    List<String> run(Path dataDir) throws Exception;

    /** Runs it in a folder of its own, and exits with 1 if anything went wrong. */
    static void perform(Trial trial) throws Exception {
        Thread watchdog = new Thread(() -> {
            new CompletableFuture<>().completeOnTimeout(null, 1, TimeUnit.HOURS).join();
            System.out.println("FAILED: not done after an hour");
            System.exit(1);
        });
        watchdog.setDaemon(true);
        watchdog.start();
        Path dataDir = Files.createTempDirectory("cgloss");
        List<String> failures;
        try {
            failures = trial.run(dataDir);
        } finally {
            FileSystemUtils.deleteRecursively(dataDir);
        }
        failures.stream().limit(20).forEach(failure -> System.out.println("FAILED: " + failure));
        System.out.println(failures.size() + " failures");
        System.exit(failures.isEmpty() ? 0 : 1);
    }

    /** Starts this many threads, and completes when all have ended. */
    static CompletableFuture<Void> together(int threads, IntConsumer work) {
        return CompletableFuture.allOf(IntStream.range(0, threads)
                .mapToObj(n -> CompletableFuture.runAsync(() -> work.accept(n), task -> new Thread(task).start()))
                .toArray(CompletableFuture<?>[]::new));
    }

    /** Code of the kind that readers paste. */
    static List<String> ordinaryPastes() {
        return Catalog.bundled().pages().stream()
                .flatMap(page -> page.examples().stream())
                .map(Example::code)
                .toList();
    }
}
