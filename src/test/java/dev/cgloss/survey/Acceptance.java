package dev.cgloss.survey;

import dev.cgloss.compilers.Compilers;
import dev.cgloss.source.Language;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Compiler;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How gcc and clang take a file in one language.
 *
 * @param standard the first that both accept it under, trying the usual one first; null if there is none
 * @param valid whether both accept it with {@code -pedantic-errors}, or both by default without a warning
 */
record Acceptance(@Nullable Standard standard, boolean valid) {

    static Acceptance of(String code, Language language) {
        List<Standard> standards = language == Language.C
                ? List.of(Standard.C17, Standard.C23)
                : List.of(Standard.CPP20, Standard.CPP23, Standard.CPP17);
        for (Standard standard : standards) {
            if (bothAccept(code, standard, "-pedantic-errors") || bothAccept(code, standard, "-Werror")) {
                return new Acceptance(standard, true);
            }
            if (bothAccept(code, standard, "-w")) {
                return new Acceptance(standard, false);
            }
        }
        return new Acceptance(null, false);
    }

    private static boolean bothAccept(String code, Standard standard, String flag) {
        return Arrays.stream(Compiler.values())
                .allMatch(compiler ->
                        Compilers.check(compiler, standard, code, flag).succeeded());
    }

    static Acceptance parse(String text) {
        return new Acceptance(Standard.withId(text.replace("!", "")).orElse(null), text.endsWith("!"));
    }

    String format() {
        return (standard == null ? "none" : standard.id()) + (valid ? "!" : "");
    }

    boolean accepted() {
        return standard != null;
    }
}
