package dev.cgloss.topics.templates;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.topics.TopicTest;
import dev.cgloss.topics.catalog.Catalog;
import org.junit.jupiter.api.Test;

class TypeTraitTest extends TopicTest {
    @Test
    void givesTheAnswerForPlainTypes() {
        check("c++17", """
                using namespace std;
                bool a = is_same_v<char, signed char>; // expect: from-17 saying `false`
                bool b = is_integral<bool>::value; // expect: from-11 saying `true`
                decay_t<const int[3]> c; // expect: from-14 saying `const int *`
                bool d = is_pointer_v<Unknown>; // expect: from-17 saying nothing runs
                template <class T> bool e = is_pointer_v<T>; // expect: from-17 saying nothing runs
                """);
    }

    @Test
    void aTemplateOfTheReadersOwnIsNotTheLibrarys() {
        check("c++17", """
                template <class T> struct is_pointer { static const bool value = false; };
                bool a = is_pointer<int>::value;
                bool b = mine::is_same<int, int>::value;
                """);
    }

    @Test
    void hasAPhraseForEveryTrait() {
        for (String name : Trait.names()) {
            assertThat(Catalog.bundled().page("type-trait").phrases())
                    .containsKey(Trait.named(name).orElseThrow().phrase());
        }
    }

    @Test
    void theLongFormOfATypeNeedsTypename() {
        checkFix(
                "c++11",
                "long-form",
                "template <class T> std::decay_t<T> f();",
                "template <class T> typename std::decay<T>::type f();");
    }
}
