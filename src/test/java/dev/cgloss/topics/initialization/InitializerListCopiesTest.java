package dev.cgloss.topics.initialization;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class InitializerListCopiesTest extends TopicTest {
    @Test
    void findsListsOfClassObjectsOnly() {
        check("c++17", """
                void f(std::string a, std::string b) {
                  std::map<std::string, int> m{{"a", 1}}; // expect: copied
                  std::vector<std::unique_ptr<int>> p{std::make_unique<int>(1)}; // expect: move-only
                  for (const auto &s : {a, b}) {} // expect: read-only
                  auto both = {a, b}; // expect: read-only
                  std::vector<int> numbers{1, 2};
                  std::vector<std::string> none{}, ten{10};
                  std::array<std::string, 2> direct{a, b};
                }
                """);
    }

    @Test
    void anUninstantiatedTemplateIsNoError() {
        check("c++17", """
                template <class T> void f() {
                  std::vector<std::unique_ptr<int>> p{std::make_unique<int>(1)}; // expect: read-only
                }
                """);
    }

    @Test
    void hedgesWhereTheValuesAreUnseen() {
        check("c++17", """
                vector<string> names{first, last}; // expect: unseen-values
                vector<int> numbers{first, last};
                """);
    }

    @Test
    void aUniquePointerToAnUnseenTypeCannotBeCopiedEither() {
        check("c++17", """
                std::vector<std::unique_ptr<T>> v = { std::make_unique<T>(1), std::make_unique<T>(2) }; // expect: move-only saying `std::unique_ptr<T>`
                std::vector<std::unique_ptr<T>> range{first, last};
                std::vector<std::shared_ptr<T>> shared{std::make_unique<T>(1)};
                """);
    }
}
