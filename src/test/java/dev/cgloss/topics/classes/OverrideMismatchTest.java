package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class OverrideMismatchTest extends TopicTest {
    @Test
    void acceptsAnOverloadBesideTheOverride() {
        check("c++17", """
                struct B { virtual void f(int); virtual void g(int); };
                struct D : B { void f(int); void f(double); using B::g; void g(char); };
                """);
    }

    @Test
    void looksThroughAnIntermediateClass() {
        check("c++17", """
                struct A { virtual void f(const char *); };
                struct B : A {};
                struct C : B { void f(char *); }; // expect: hides saying `A::f(const char *)`
                """);
    }

    @Test
    void trustsABaseThatItCannotSee() {
        check("c++17", """
                struct W : QWidget { void paint() override; };
                struct B { virtual void f(Size); };
                struct D : B { void f(Extent) override; };
                """);
    }

    @Test
    void knowsTheVirtualFunctionsOfTheLibrary() {
        check("c++17", """
                struct E : std::exception { const char *what(); }; // expect: hides saying lacks the `const`
                """);
    }

    @Test
    void seesConstAddedToAnUnknownType() {
        check("c++17", """
                struct B { virtual void draw(Canvas &); };
                struct D : B { void draw(const Canvas &); }; // expect: hides
                """);
    }
}
