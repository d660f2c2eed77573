package dev.cgloss.web.lens;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.lenses.memory.Layout;
import dev.cgloss.lenses.memory.LayoutLens;
import dev.cgloss.parse.PasteParser;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.source.Lines;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ByteMapTest {
    private static List<String> rowsOf(String code) {
        List<Layout> layouts = LayoutLens.of(new Semantics(PasteParser.parse(Snippet.of(code, Standard.CPP17))));
        return ByteMap.of(layouts.get(layouts.size() - 1), new ShownCode(code, new Lines(code))).rows().stream()
                .map(row -> row.offset()
                        + row.boxes().stream()
                                .map(box -> " [" + box.label() + "]" + box.width())
                                .collect(Collectors.joining()))
                .toList();
    }

    @Test
    void foldsALongMemberAndLetsATailRunOn() {
        assertThat(rowsOf("struct S { int n; char text[1000000]; double d; short h; char tail[]; };"))
                .containsExactly(
                        "0 [n]50.0 [text]50.0",
                        "8 [text ⋯ 124999 rows]100.0",
                        "1000000 [text]50.0 []50.0",
                        "1000008 [d]100.0",
                        "1000016 [h]25.0 [tail[] …]75.0");
    }

    @Test
    void drawsEachMemberOfAUnionFromItsStart() {
        assertThat(rowsOf("union U { char c; int i; };")).containsExactly("0 [c]25.0 []75.0", "0 [i]100.0");
    }

    @Test
    void drawsBitsAndGivesAnEmptyBaseNoRoom() {
        assertThat(rowsOf("struct E {}; struct S : E { unsigned char a : 4, b : 6; };"))
                .containsExactly("0 [a]25.0 []25.0 [b]37.5 []12.5");
    }
}
