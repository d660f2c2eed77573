package dev.cgloss.parse.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.compilers.Compilers;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Compiler;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Everyday uses of the library, each with its type, which both CDT with the model and gcc must find. */
class ExpressionTypesTest {
    static final List<String> FILES = List.of("core.cpp", "rest.cpp");
    private static final String CHECK = """
            template<class A, class B> struct Same {};
            template<class A> struct Same<A, A> { typedef int yes; };
            #define IS(expression, ...) { Same<decltype(expression), __VA_ARGS__>::yes same; }
            """;

    @ParameterizedTest
    @FieldSource("FILES")
    void theModelGivesEachType(String file) throws IOException {
        assertThat(String.join("\n", problems(text(file)))).isEmpty();
    }

    @Test
    void theRealLibraryGivesTheSameTypes() throws IOException {
        StringBuilder code = new StringBuilder("#include <bits/stdc++.h>\n" + CHECK);
        for (String file : FILES) {
            code.append(text(file));
        }
        assertThat(Compilers.check(Compiler.GCC, Standard.CPP20, code.toString(), "-w")
                        .output())
                .isEmpty();
    }

    @Test
    void aWrongTypeIsNoticed() {
        assertThat(problems("void f(std::string s) { IS(s.size(), int); }")).isNotEmpty();
    }

    private static List<String> problems(String code) {
        return Readings.problems(Readings.read(CHECK + code, Standard.CPP20));
    }

    private static String text(String file) throws IOException {
        try (InputStream in = ExpressionTypesTest.class.getResourceAsStream("/library/" + file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
