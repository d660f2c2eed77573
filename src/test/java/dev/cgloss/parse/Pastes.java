package dev.cgloss.parse;

import dev.cgloss.semantics.Semantics;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import dev.cgloss.source.StandardChoice;
import dev.cgloss.source.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;

/** Reads pastes for tests, and shows what came of them as text. */
public final class Pastes {
    private static final Path CASES = Path.of("src/test/resources/cases");

    private Pastes() {}

    public static Paste c(String code) {
        return PasteParser.parse(code, Standard.C17, Target.DEFAULT);
    }

    public static Paste cpp(String code) {
        return PasteParser.parse(code, Standard.CPP20, Target.DEFAULT);
    }

    public static Snippet auto(String code) {
        return new Snippet(code, StandardChoice.AUTO, Target.DEFAULT);
    }

    public static List<String> unread(Paste paste) {
        return paste.notes().unread().stream()
                .map(remark -> remark.span().in(paste.text()))
                .toList();
    }

    public static String reasons(Paste paste) {
        return paste.notes().unread().stream().map(Remark::text).collect(Collectors.joining("\n"));
    }

    public static String assumptions(Paste paste) {
        return paste.notes().assumptions().stream().map(Remark::text).collect(Collectors.joining("\n"));
    }

    public static <N extends IASTNode> List<N> nodes(Paste paste, Class<N> type) {
        return new Semantics(paste)
                .nodes().stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The code of each node of a type that was not made up. */
    public static List<String> written(Paste paste, Class<? extends IASTNode> type) {
        return nodes(paste, type).stream()
                .filter(node -> !paste.isSynthetic(node))
                .map(paste::textOf)
                .toList();
    }

    /** The names in expressions that lead to no declaration. */
    public static List<String> unresolved(Paste paste) {
        return nodes(paste, IASTIdExpression.class).stream()
                .filter(use -> !paste.isSynthetic(use) && use.getName().resolveBinding() instanceof IProblemBinding)
                .map(paste::textOf)
                .toList();
    }

    /** The marked cases, by their path. */
    public static Map<String, String> cases() throws IOException {
        Map<String, String> cases = new TreeMap<>();
        try (Stream<Path> files = Files.walk(CASES)) {
            for (Path file :
                    files.filter(path -> path.toString().matches(".*\\.c(pp)?")).toList()) {
                cases.put(CASES.relativize(file).toString(), Files.readString(file));
            }
        }
        return cases;
    }

    public static Standard standardOf(String markedCase) {
        return Standard.withId(markedCase.lines().findFirst().orElseThrow().substring("// std: ".length()))
                .orElseThrow();
    }
}
