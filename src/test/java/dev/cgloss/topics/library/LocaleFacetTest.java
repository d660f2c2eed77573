package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class LocaleFacetTest extends TopicTest {
    @Test
    void needsAFacetOfTheReadersOwn() {
        check("c++17", """
                struct Commas : std::numpunct<char> {};
                void f() {
                  std::cout.imbue(std::locale(std::cout.getloc(), new Commas)); // expect: replaces saying numpunct<char>
                  std::numpunct<char> *facet = new Commas;
                  std::locale kept(std::locale::classic(), facet); // expect: replaces saying `Commas`
                  std::locale unseen(std::locale(), new CsvSpaces()); // expect: installs saying `CsvSpaces`
                  std::locale standard(std::locale(), new std::numpunct<char>);
                  std::locale utf8(std::locale(), new std::codecvt_utf8<wchar_t>);
                }
                """);
    }
}
