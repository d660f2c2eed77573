package dev.cgloss.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.parse.PasteParser;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FillingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            struct p a[] = {1, 2, 3};                                      | [0].x [0].y [1].x
            struct p a[3] = {[1].y = 1, 2};                                | [1].y [2].x
            struct { int a; int : 3; int b; } s = {1, 2};                  | .a .b
            struct { union { int i; float f; }; int z; } s = {.f = 1, 2};  | .f .z
            struct { char t[4]; int n; } s = {"ab", 1};                    | .t .n
            struct p s = {1, 2, 3};                                        | .x .y excess
            union { int i; float f; } u = {1, 2};                          | .i excess
            struct { unseen a; int b; } s = {.a = 1, .b = 2};              | .a .b
            struct { int a; unseen b; int c; } s = {1, 2, 3};              | .a lost
            struct { int n; int tail[]; } s = {1, 2, 3};                   | .n .tail[0] lost
            """)
    void followsEachValue(String code, String expected) {
        Semantics semantics =
                new Semantics(PasteParser.parse("struct p { int x, y; };\n" + code, Standard.C17, Target.DEFAULT));
        IASTInitializerList list =
                Nodes.within(semantics.paste().ast(), IASTInitializerList.class).get(0);
        Filling filling = semantics.bracedLists().fillingOf(list).orElseThrow();
        String ending = filling.isWhole() ? "" : filling.excess() != null ? " excess" : " lost";
        assertThat(filling.placements().stream()
                        .map(Filling.Placement::steps)
                        .collect(Collectors.joining(" ", "", ending)))
                .isEqualTo(expected);
    }
}
