package dev.cgloss.topics.moves;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ImplicitMoveOnReturnTest extends TopicTest {
    @Test
    void tellsMovesFromCopies() {
        check("c++17", """
                struct B {}; struct D : B {};
                std::string a(const std::string s) { return s; } // expect: copied saying It is const
                auto b = [](std::string s) { return s; }; // expect: moved
                std::unique_ptr<B> c(std::unique_ptr<D> p) { return p; } // expect: converted
                QString d(QString s) { s.chop(1); return s; } // expect: unseen
                std::string e(std::string s) { return [&] { return s; }(); }
                int f(int n) { return n; }
                """);
    }
}
