package dev.cgloss.worker;

import dev.cgloss.explain.Explanation;
import dev.cgloss.lenses.Lenses;
import dev.cgloss.source.Language;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** A worker that does what the first word of a paste says, and otherwise gives the paste back as its notice. */
final class ScriptedWorker {
    private static final List<long[]> HOARD = new ArrayList<>();

    private ScriptedWorker() {}

    public static void main(String[] args) {
        WorkerMain.serve(onFailure -> snippet -> act(snippet.code(), onFailure), List::of);
    }

    private static Explanation act(String code, BiConsumer<String, RuntimeException> onFailure) {
        switch (code.split(" ", -1)[0]) {
            case "spin" -> {
                while (true) {
                    Thread.onSpinWait();
                }
            }
            case "hoard" -> {
                while (true) {
                    HOARD.add(new long[1 << 16]);
                }
            }
            case "die" -> Runtime.getRuntime().halt(9);
            case "throw" -> throw new IllegalStateException(code);
            case "break" -> throw new NoClassDefFoundError(code);
            case "refuse" -> throw Snippet.tooLarge();
            case "ramble" -> {
                return saying("x".repeat(Wire.MOST_BYTES));
            }
            case "pid" -> {
                return saying(Long.toString(ProcessHandle.current().pid()));
            }
            case "print" -> {
                System.out.println(code.repeat(20_000));
                System.err.println(code.repeat(20_000));
                onFailure.accept("some-topic", new IllegalArgumentException(code));
            }
            default -> {}
        }
        return saying(code);
    }

    private static Explanation saying(String notice) {
        return new Explanation(
                Language.C, Standard.C17, List.of(), List.of(), List.of(), List.of(), List.of(), notice, Lenses.NONE);
    }
}
