package dev.cgloss.parse.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.parse.library.Declaration.Kind;
import dev.cgloss.source.Standard;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModelTest {
    static Standard[] standards() {
        return Boolean.getBoolean("cgloss.allStandards")
                ? Standard.values()
                : new Standard[] {Standard.C17, Standard.CPP98, Standard.CPP23};
    }

    @ParameterizedTest
    @MethodSource("standards")
    void everyHeaderReadsAloneWithoutAProblem(Standard standard) {
        Map<String, StringBuilder> mentions = new LinkedHashMap<>();
        for (Declaration declaration : Model.of(standard).declarations()) {
            StringBuilder names = mentions.computeIfAbsent(
                    declaration.place.header(),
                    header -> new StringBuilder("#include <" + header + ">\n#define NAMES"));
            String namespace = declaration.place.namespace();
            names.append(namespace.isEmpty() || declaration.kind() == Kind.MACRO ? " & " : " " + namespace + "::");
            names.append(spelling(declaration)).append(" ;");
            declaration.members.forEach(member -> names.append(" .").append(spelling(member)));
        }
        Set<String> problems = new TreeSet<>();
        mentions.values().forEach(names -> problems.addAll(Readings.problems(Readings.read(names + "\n", standard))));
        assertThat(String.join("\n", problems)).isEmpty();
    }

    private static String spelling(Declaration declaration) {
        return declaration.name().replace("operator", "operator ").replace("\"\"", "1");
    }
}
