package dev.cgloss.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.parse.PasteParser;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "struct B { int b; }; struct S : virtual B { char c; };",
                "struct S : Unseen { char c; };",
                "struct S { char c; QString name; };",
                "#include <string>\nstruct S { char c; std::string name; };",
                "struct S { char c;\n ...\n int i; };",
                "struct S { char c; int i; } __attribute__((ms_struct));",
                "struct S { char c; int i; } __packed;",
                "struct PACKED S { char c; int i; };",
                "struct S { char c; int i CACHE_ALIGNED; };",
                "struct __declspec(align(16)) S { char c; };",
                "struct E {}; struct S { [[no_unique_address]] E e; int i; };",
                "typedef int wide __attribute__((aligned(16))); typedef wide other; struct S { char c; other i; };",
                "typedef float v4 __attribute__((vector_size(16))); struct S { v4 v; };",
                "struct S { char c; int i : 40; };",
                "struct S { char c; int i[N]; };",
                "struct S { S itself; };",
                "struct __attribute__((packed)) S; struct S { char c; int i; };",
                "struct S { char huge[1LL << 60]; };",
                "template <class T> struct S { char c; T t; };",
                "struct B { int i; char c; B() = default; }; struct S : B { char d; };",
                "#pragma pack(push, name, 2)\nstruct S { char c; int i; };",
                "#include <pshpack1.h>\nstruct S { char c; int i; };",
                "struct S { char c; int i; };\n#pragma pack(pop)",
                "struct S { char c;\n#pragma pack(1)\n int i; };"
            })
    void whatIsNotModelledIsUnknown(String code) {
        assertThat(layoutOfS(code, Standard.CPP20)).isEmpty();
    }

    @Test
    void anAtomicMemberIsUnknown() {
        assertThat(layoutOfS("struct S { char c; _Atomic long long n; };", Standard.C17))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            template <class T, int N> struct V { char c; T t[N]; }; struct S { V<short, 3> v; }; | 8
            struct S { struct In { char c; int i; } __attribute__((packed)) in; short s; };      | 8
            struct [[gnu::packed, deprecated]] S { char c; int i; };                             | 5
            struct alignas(32) S { char c; };                                                    | 32
            struct S { alignas(8) char a, b; };                                                  | 16
            _Pragma("pack(2)") struct S { char c; int i; };                                      | 6
            enum class K : char { a }; enum Big { b = 1LL << 40 }; struct S { K k; Big big; };   | 16
            struct C; struct S { int C::*data; void (C::*function)(); };                         | 24
            struct P { char c; double d; }; struct S { char a[sizeof(P) + alignof(P)]; };        | 24
            struct S { QString *name; char c; };                                                 | 16
            """)
    void knowsTheSize(String code, long size) {
        assertThat(layoutOfS(code, Standard.CPP20).map(RecordLayout::size)).contains(size);
    }

    @Test
    void findsTheGaps() {
        RecordLayout layout = layoutOfS("struct S { char a; double b; short c; };", Standard.C17)
                .orElseThrow();
        assertThat(layout.gaps())
                .containsExactly(new RecordLayout.Gap(1, 7, layout.fields().get(1)), new RecordLayout.Gap(18, 6, null));
    }

    private static Optional<RecordLayout> layoutOfS(String code, Standard standard) {
        Semantics semantics = new Semantics(PasteParser.parse(code, standard, Target.DEFAULT));
        IASTCompositeTypeSpecifier body =
                Nodes.within(semantics.paste().ast(), IASTCompositeTypeSpecifier.class).stream()
                        .filter(candidate -> candidate.getName().toString().equals("S"))
                        .findFirst()
                        .orElseThrow();
        return Layouts.of(semantics).layoutOf(semantics.records().definedBy(body));
    }
}
