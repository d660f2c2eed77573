package dev.cgloss.lenses.memory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.parse.PasteParser;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MemoryLensTest {
    private static Semantics read(String code, Standard standard) {
        return new Semantics(PasteParser.parse(Snippet.of(code, standard)));
    }

    private static List<String> elementsOf(String code, Standard standard) {
        return InitializerLens.of(read(code, standard)).stream()
                .map(list -> list.elements().stream()
                        .map(element -> element.path()
                                + (element.through() == null ? "" : "-" + element.through())
                                + "=" + Objects.requireNonNullElse(element.value(), element.source()))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private static String partsOf(List<Layout.Field> fields) {
        return fields.stream()
                .map(field -> (field.name().isEmpty() ? field.kind() : field.name()) + "@" + field.offset()
                        + (field.fields().isEmpty() ? "" : "(" + partsOf(field.fields()) + ")"))
                .collect(Collectors.joining(" "));
    }

    @Test
    void opensBasesAndAnonymousMembersAtTheirOffsetsInTheWhole() {
        List<Layout> layouts = LayoutLens.of(read(
                "struct A { virtual void f(); int a; }; struct B { short x, y; };"
                        + "struct D : A, B { union { int i; float r; }; };",
                Standard.CPP17));

        assertThat(layouts).extracting(Layout::name).containsExactly("A", "B", "D");
        assertThat(partsOf(layouts.get(2).fields()))
                .isEqualTo("A@0(vtable-pointer@0 a@8) B@12(x@12 y@14) anonymous-union@16(i@16 r@16)");
    }

    @Test
    void offersASmallerOrderUnderTheTypedefsName() {
        Layout layout = LayoutLens.of(read("typedef struct { char a; double d; char b; } Item;", Standard.C17))
                .get(0);

        assertThat(layout.name()).isEqualTo("Item");
        assertThat(layout.smaller()).isEqualTo(new Layout.Order(List.of("d", "a", "b"), 16));
    }

    @Test
    void saysWhyALayoutIsUnknownAndLaysOutInstances() {
        assertThat(LayoutLens.of(read(
                        "struct W { QString s; }; struct E {}; struct V : virtual E {};"
                                + "template <class T> struct Box { T item; }; Box<short> a; Box<short> b;",
                        Standard.CPP17)))
                .extracting(
                        layout -> layout.name() + ": " + Objects.requireNonNullElse(layout.size(), layout.unknown()))
                .containsExactly(
                        "W: cgloss does not know the size of member s (QString).",
                        "E: 1",
                        "V: It has a virtual base, which cgloss does not lay out.",
                        "Box: The size of member item depends on the template's arguments.",
                        "Box<short>: 2");
    }

    @Test
    void followsDesignatorsNestingAndElidedBracesInTheOrderOfTheObject() {
        assertThat(elementsOf(
                        "struct P { int x, y; }; struct P a[5] = {[3] = {.y = 7}, [0] = 1, 2, 3}; int b[] = {1, [0] = 2, [2] = 3};",
                        Standard.C17))
                .containsExactly(
                        "[0].x=1 [0].y=2 [1].x=3 [1].y=zero [2]=zero [3].x=zero [3].y=7 [4]=zero",
                        "[0]=2 [1]=zero [2]=3");
    }

    @Test
    void tellsZeroFromADefaultAndFromAConstructor() {
        assertThat(elementsOf(
                        "struct K { K(); }; struct S { int a; int b = 4; K k; char *p; }; S s{1}; int z[9] = {};",
                        Standard.CPP17))
                .containsExactly(".a=1 .b=default .k=empty-braces .p=zero", "[0]-[8]=zero");
    }

    @Test
    void leavesOutAListThatItCannotTellWhole() {
        assertThat(elementsOf("""
                        struct P { int x, y; }; struct Q { struct P p; }; union U { int i; float f; };
                        int range[4] = {[0 ... 2] = 1};
                        int excess[1] = {1, 2};
                        struct Q piece = {.p = {1, 2}, .p.x = 3};
                        union U both = {.i = 1, .f = 2};
                        """, Standard.C17)).isEmpty();
    }

    @Test
    void tellsAPointerToTheFirstElementFromOneToTheArray() {
        assertThat(PointerLens.of(read(
                        "int m[2][3]; void f(int p[4]) { int (*r)[3] = m; void *w = &m; p = m[1]; p[0] = sizeof m; }",
                        Standard.C17)))
                .extracting(pointer ->
                        pointer.array() + " " + pointer.whole() + " " + pointer.type() + " " + pointer.stride())
                .containsExactly("m false int (*)[3] 12", "m true int (*)[2][3] 24", "m[1] false int * 4");
    }
}
