package dev.cgloss.topics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.parse.PasteParser;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.junit.jupiter.api.Test;

class TopicWalkTest {
    private static Semantics read(String code) {
        return new Semantics(PasteParser.parse(Snippet.of(code, Standard.C17)));
    }

    @Test
    void aMatcherThatThrowsLosesItsOwnFindingsOnly() {
        Matcher sound = on ->
                on.node(IASTLiteralExpression.class, (node, semantics, findings) -> findings.report("seen", node));
        Matcher faulty = on -> on.node(IASTLiteralExpression.class, (node, semantics, findings) -> {
            findings.report("seen", node);
            if (node.toString().equals("2")) {
                throw new IllegalStateException();
            }
        });
        List<String> failed = new ArrayList<>();

        Map<String, List<Match>> matches = new TopicWalk(Map.of("sound", sound, "faulty", faulty))
                .run(read("int a[] = {1, 2, 3};"), (topic, failure) -> failed.add(topic));

        assertThat(failed).containsExactly("faulty");
        assertThat(matches).containsOnlyKeys("sound");
        assertThat(matches.get("sound")).hasSize(3);
    }

    @Test
    void theLibraryModelIsNotWalked() {
        List<String> seen = new ArrayList<>();
        Matcher names = on -> on.node(
                IASTDeclarator.class,
                (node, semantics, findings) -> seen.add(node.getName().toString()));

        new TopicWalk(Map.of("names", names))
                .run(read("#include <string.h>\nsize_t n = sizeof strlen(\"\");"), (topic, failure) -> seen.add(topic));

        assertThat(seen).containsExactly("n");
    }
}
