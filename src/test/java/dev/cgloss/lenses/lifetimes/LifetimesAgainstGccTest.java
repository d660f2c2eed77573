package dev.cgloss.lenses.lifetimes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.compilers.Compilers;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Compiler;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;

/** Compares the traces of generated programs with what they print: each event, its class, its object and its source. */
class LifetimesAgainstGccTest {
    private static final int SCALE = Integer.getInteger("cgloss.scale", 1);
    private static final long SEED = Long.getLong("cgloss.seed", 1);
    private static final List<Standard> STANDARDS =
            List.of(Standard.CPP17, Standard.CPP20, Standard.CPP14, Standard.CPP17, Standard.CPP20);
    private static final int BATCH = 100;
    /** A process for each program, so that its statics are destroyed when it ends. */
    private static final String DRIVER = """
            #include <cstdlib>
            #include <sys/wait.h>
            #include <unistd.h>
            void run(int (*program)()) {
              if (fork() == 0) exit(program());
              wait(nullptr);
              puts("end");
              fflush(stdout);
            }
            """;

    private final List<String> wrong = new ArrayList<>();
    private final List<String> stops = new ArrayList<>();
    private int compared;

    @Test
    void tracesAreWhatTheProgramsPrint() {
        Random random = new Random(SEED);
        int batches = STANDARDS.size() * SCALE;
        for (int i = 0; i < batches; i++) {
            compare(new RandomPrograms(random), STANDARDS.get(i % STANDARDS.size()));
        }
        int programs = batches * BATCH;
        System.out.printf(
                "%d programs, %d events, %d wrong, %d incomplete %s%n",
                programs,
                compared,
                wrong.size(),
                stops.size(),
                stops.stream().distinct().limit(20).toList());
        assertThat(wrong.stream()
                        .sorted(Comparator.comparingInt(String::length))
                        .limit(5))
                .isEmpty();
        assertThat(stops).hasSizeLessThanOrEqualTo(programs / 20);
        assertThat(compared).isGreaterThan(programs * 10);
    }

    @Test
    void followsWhatTheGeneratorDoesNotWrite() throws IOException {
        String code = new ClassPathResource("lifetimes/tour.cpp").getContentAsString(StandardCharsets.UTF_8);
        Trace trace = Traces.of(code, Standard.CPP17);

        assertThat(trace.reason()).as(Traces.textAt(code, trace.stoppedAt())).isNull();
        assertThat(printedBy(trace))
                .hasSizeGreaterThan(100)
                .isEqualTo(numbered(Compilers.run(Compiler.GCC, Standard.CPP17, code)
                        .output()
                        .lines()));
    }

    private static List<String> printedBy(Trace trace) {
        return numbered(trace.events().stream()
                .filter(event -> event.type().startsWith("L") && event.event() != Trace.Kind.ELIDED)
                .map(event -> event.event() + " " + event.type() + " " + event.id()
                        + (event.sourceId() == null ? "" : " " + event.sourceId())));
    }

    private void compare(RandomPrograms generator, Standard standard) {
        List<String> programs = Stream.generate(generator::next).limit(BATCH).toList();
        StringBuilder code = new StringBuilder(generator.prelude() + DRIVER);
        StringBuilder main = new StringBuilder("int main() {\n");
        for (int i = 0; i < BATCH; i++) {
            code.append("namespace n" + i + " {\n" + programs.get(i) + "}\n");
            main.append("run(n" + i + "::main);\n");
        }
        String[] outputs = Compilers.run(Compiler.GCC, standard, code + main.toString() + "}\n")
                .output()
                .split("end\n", -1);
        assertThat(outputs).hasSize(BATCH + 1);
        for (int i = 0; i < BATCH; i++) {
            Trace trace = Traces.of(generator.prelude() + programs.get(i), standard);
            List<String> ours = printedBy(trace);
            List<String> printed = numbered(outputs[i].lines());
            int same = 0;
            while (same < Math.min(ours.size(), printed.size())
                    && ours.get(same).equals(printed.get(same))) {
                same++;
            }
            compared += same;
            if (same < ours.size() || (trace.complete() && same < printed.size())) {
                wrong.add("%s%s, from event %d:%nours %s%ngcc  %s%n"
                        .formatted(programs.get(i), standard, same, excerpt(ours, same), excerpt(printed, same)));
            } else if (!trace.complete()) {
                stops.add(
                        trace.reason() + " " + Traces.textAt(generator.prelude() + programs.get(i), trace.stoppedAt()));
            }
        }
    }

    private static List<String> excerpt(List<String> events, int from) {
        return events.stream().skip(Math.max(0, from - 2)).limit(8).toList();
    }

    /** Replaces each address or id with the number of the construction that made the object. */
    private static List<String> numbered(Stream<String> lines) {
        Map<String, Integer> objects = new HashMap<>();
        List<String> events = new ArrayList<>();
        lines.map(line -> line.split(" ", -1)).forEach(words -> {
            if (words[0].endsWith("construct")) {
                objects.put(words[1] + words[2], events.size());
            }
            events.add(words[0] + " " + words[1]
                    + Arrays.stream(words)
                            .skip(2)
                            .map(place -> " #" + objects.get(words[1] + place))
                            .collect(Collectors.joining()));
        });
        return events;
    }
}
