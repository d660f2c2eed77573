package dev.cgloss.topics.moves;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class PessimizingMoveTest extends TopicTest {
    @Test
    void speaksOnlyWhereThePlainReturnIsAsGood() {
        check("c++17", """
                QString a() { QString s; return std::move(s); } // expect: local
                auto b = [] { std::string s; return std::move(s); }; // expect: local
                std::optional<std::string> c() { std::string s; return std::move(s); } // expect: redundant
                std::string d(std::string &&s) { return std::move(s); }
                std::string e() { std::pair<std::string, int> p; return std::move(p.first); }
                std::string g() { static std::string s; return std::move(s); }
                std::string &shared();
                std::string h = std::move(shared());
                """);
    }
}
