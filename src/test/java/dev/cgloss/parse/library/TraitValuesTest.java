package dev.cgloss.parse.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.compilers.Compilers;
import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Compiler;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IValue;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.junit.jupiter.api.Test;

class TraitValuesTest {
    private static final String TYPES = """
            struct Empty {}; struct Shape { virtual void draw() = 0; }; struct Tile : Shape {}; enum Colour { red };
            union Either { int i; }; struct Pinned { Pinned(const Pinned &) = delete; };
            typedef int Row[3]; typedef int Function(int); typedef int Empty::*Member; typedef const int Constant;
            """;
    private static final List<String> SAMPLES = List.of(
            "int",
            "Constant",
            "unsigned",
            "char",
            "bool",
            "double",
            "void",
            "int *",
            "int &",
            "Empty &&",
            "Row",
            "Function",
            "Member",
            "Empty",
            "Shape",
            "Tile",
            "Colour",
            "Either",
            "Pinned",
            "decltype(nullptr)");

    @Test
    void aTraitHasItsRealValueOrNone() {
        List<String> questions = new ArrayList<>();
        for (Declaration trait : Model.of(Standard.CPP20).declarations()) {
            if (trait.text.startsWith("template<class T> struct is_") && trait.kind() == Declaration.Kind.TYPE) {
                SAMPLES.forEach(type -> questions.add("std::" + trait.name() + "<" + type + ">::value"));
            }
        }
        for (String trait : List.of("is_same", "is_base_of", "is_convertible")) {
            for (String other : List.of("int", "Shape", "const void *")) {
                SAMPLES.forEach(type -> questions.add("std::" + trait + "<" + type + ", " + other + ">::value"));
                SAMPLES.forEach(type -> questions.add("std::" + trait + "<" + other + ", " + type + ">::value"));
            }
        }
        List<String> answers = answers(questions);
        String code = "#include <type_traits>\n" + TYPES + String.join("\n", answers);

        assertThat(answers).hasSizeGreaterThan(questions.size() / 2);
        assertThat(Compilers.check(Compiler.GCC, Standard.CPP20, code, "-w", "-fno-diagnostics-show-caret")
                        .output())
                .isEmpty();
    }

    /** An assertion for each question that CDT answers. */
    private static List<String> answers(List<String> questions) {
        StringBuilder code = new StringBuilder(TYPES);
        for (int i = 0; i < questions.size(); i++) {
            code.append("constexpr bool answer%d = %s;\n".formatted(i, questions.get(i)));
        }
        Paste paste = Readings.read(code.toString(), Standard.CPP20);
        List<String> answers = new ArrayList<>();
        for (IASTDeclarator declarator : Nodes.within(paste.ast(), IASTDeclarator.class)) {
            String name = declarator.getName().toString();
            if (name.startsWith("answer") && declarator.getName().resolveBinding() instanceof IVariable answer) {
                IValue value = answer.getInitialValue();
                if (value != null && value.numberValue() != null) {
                    String claim = questions.get(Integer.parseInt(name.substring(6))) + " == " + value.numberValue();
                    answers.add("static_assert(" + claim + ", \"" + claim + "\");");
                }
            }
        }
        return answers;
    }
}
