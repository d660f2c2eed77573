package dev.cgloss.web.editor;

import dev.cgloss.source.StandardChoice;
import dev.cgloss.source.Target;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.springframework.core.io.ClassPathResource;

/** The snippets to try, from {@code samples/} on the class path. A first visit shows the first. */
final class Samples {
    static final List<Sample> ALL = List.of(
            load("message.c", "A message with a tail"),
            load("median.c", "The shrinking array"),
            load("commands.c", "A table of functions"),
            load("sensor.c", "Bytes that go missing"),
            load("ported.cpp", "C ported to C++"),
            load("greeting.cpp", "Gone on return"));

    private Samples() {}

    record Sample(String name, String title, String code) {
        /** With the standard left open, since the reader's own code will be pasted over it. */
        Draft draft() {
            return new Draft(code, StandardChoice.AUTO.id(), Target.DEFAULT.id());
        }
    }

    static Optional<Sample> named(String name) {
        return ALL.stream().filter(sample -> sample.name().equals(name)).findFirst();
    }

    private static Sample load(String name, String title) {
        try {
            return new Sample(
                    name, title, new ClassPathResource("samples/" + name).getContentAsString(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
