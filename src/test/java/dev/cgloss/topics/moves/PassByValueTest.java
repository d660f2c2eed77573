package dev.cgloss.topics.moves;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class PassByValueTest extends TopicTest {
    @Test
    void namesTheConstructorThroughAliasesTemplatesAndLambdas() {
        check("c++17", """
                using Names = std::vector<std::string>;
                struct Base { Base(const Base &); }; struct Derived : Base {};
                void all(Names); void base(Base); template <class T> void any(T);
                void f(Names names, std::string text, Derived derived) {
                  all((names)); // expect: copied saying `std::vector<std::string>(const std::vector<std::string> &)`
                  any(text); // expect: copied
                  [](std::string) {}(std::move(text)); // expect: moved saying `std::string(std::string &&)`
                  base(derived); // expect: copied saying `Base(const Base &)`
                  all(Names());
                  std::sort(names.begin(), names.end());
                  unknown(names);
                }
                """);
    }

    @Test
    void refusesToCopyAUniquePointerExceptInATemplate() {
        check("c++17", """
                void own(std::unique_ptr<int>);
                template <class T> void maybe(std::unique_ptr<T> p) { own(p); }
                void f(std::unique_ptr<int> p) {
                  own(p); // expect: deleted
                }
                """);
    }

    @Test
    void speaksOfAnUnknownTypeOnlyIfItIsAClass() {
        check("c++17", """
                void take(std::vector<Widget> all); void count(DWORD n);
                void f(std::vector<Widget> widgets, DWORD n) {
                  take(widgets); // expect: unseen saying is copied
                  take(std::move(widgets)); // expect: unseen saying is moved
                  count(n);
                }
                """);
    }

    @Test
    void aClassThatIsPartlyLeftOutIsStillCopied() {
        check("c++17", """
                class List {
                  int count;
                  ...
                };
                void print(List l);
                List make();
                List mine;
                print(mine); // expect: unseen
                print(make());
                """);
    }
}
