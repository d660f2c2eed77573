package dev.cgloss.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.Explainers;
import dev.cgloss.parse.Pastes;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoticesTest {
    private static final Explainer EXPLAINER = Explainers.strict();

    static Stream<Arguments> notOurs() {
        return Stream.of(
                Arguments.of("", "nothing to explain"),
                Arguments.of(" \n\t", "nothing to explain"),
                Arguments.of("// to do", "only comments"),
                Arguments.of("hello", "text, not code"),
                Arguments.of("hello world", "text, not code"),
                Arguments.of("Can you tell me what a pointer is?\nI don't get it (at all).", "text, not code"),
                Arguments.of("a.c:3:1: error: expected declaration", "message without its code"),
                Arguments.of("def add(a, b):\n    return a + b\n", "Python"),
                Arguments.of("print('hi')", "Python"),
                Arguments.of("public class A {\n  public static void main(String[] args) {}\n}", "Java,"),
                Arguments.of("const xs = [1, 2].map((x) => x * 2);\nconsole.log(xs);", "JavaScript"),
                Arguments.of("fn main() {\n    let mut x = 5;\n}", "Rust"),
                Arguments.of("package main\n\nfunc main() {\n\tx := 1\n}", "Go"),
                Arguments.of("using System;\nclass A { static void Main() { Console.WriteLine(1); } }", "C#"),
                Arguments.of("<html><body><p>hi</p></body></html>", "HTML"),
                Arguments.of("SELECT name FROM users WHERE id = 1;", "SQL"),
                Arguments.of("#!/bin/bash\nfor f in *.c; do\n  echo $f\ndone", "shell"),
                Arguments.of("<?php\n$a = 1;", "PHP"));
    }

    @ParameterizedTest
    @MethodSource("notOurs")
    void theNoticeSaysWhatWasPasted(String paste, String words) {
        assertThat(EXPLAINER.explain(Pastes.auto(paste)).notice()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#define N 3",
                "int a;",
                "print(x);",
                "x = 1 +;",
                "int x",
                "x++",
                "puts(\"def f(x):\");",
                "import std;\nx = 1;"
            })
    void codeGetsNoNotice(String paste) {
        assertThat(EXPLAINER.explain(Pastes.auto(paste)).notice()).isNull();
    }

    @Test
    void whatCouldBeReadIsStillExplained() {
        Explanation explanation =
                EXPLAINER.explain(Pastes.auto("What does this even do?\nint *p = (int[]){1, 2};\nf(p;\n"));

        assertThat(explanation.unread()).hasSize(1);
        assertThat(explanation.findings()).extracting(Finding::topic).contains("compound-literal");
    }
}
