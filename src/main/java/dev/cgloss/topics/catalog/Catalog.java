package dev.cgloss.topics.catalog;

import io.github.classgraph.ClassGraph;
import io.github.classgraph.ScanResult;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The topic pages, found under {@code topics/<family>/<id>.md} on the class path. */
public final class Catalog {
    private static final String FOLDER = "topics";
    private static final String EXTENSION = ".md";

    private final Map<String, TopicPage> pages = new LinkedHashMap<>();

    public Catalog(List<TopicPage> pages) {
        pages.stream()
                .sorted(Comparator.comparing(TopicPage::family).thenComparing(TopicPage::id))
                .forEach(page -> {
                    if (this.pages.put(page.id(), page) != null) {
                        throw new IllegalArgumentException("Two pages have the id " + page.id());
                    }
                });
    }

    /** The pages that ship with cgloss, read once. */
    public static Catalog bundled() {
        return Bundled.CATALOG;
    }

    /** By family, then by id. */
    public List<TopicPage> pages() {
        return List.copyOf(pages.values());
    }

    public Optional<TopicPage> find(String id) {
        return Optional.ofNullable(pages.get(id));
    }

    public TopicPage page(String id) {
        return find(id).orElseThrow(() -> new IllegalArgumentException("There is no topic " + id));
    }

    private static final class Bundled {
        static final Catalog CATALOG = load();

        private static Catalog load() {
            try (ScanResult scan = new ClassGraph().acceptPaths(FOLDER).scan()) {
                return new Catalog(scan.getAllResources().getPaths().stream()
                        .filter(path -> path.endsWith(EXTENSION))
                        .distinct()
                        .map(Bundled::read)
                        .toList());
            }
        }

        private static TopicPage read(String path) {
            String stem = path.substring(0, path.length() - EXTENSION.length());
            String[] parts = stem.split("/", -1);
            CompilerRecord answers =
                    CompilerRecord.parse(resource(stem + ".answers").orElse(""));
            return PageReader.read(parts[1], parts[2], resource(path).orElseThrow(), answers);
        }

        private static Optional<String> resource(String path) {
            try (InputStream in = Catalog.class.getResourceAsStream("/" + path)) {
                return in == null
                        ? Optional.empty()
                        : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
