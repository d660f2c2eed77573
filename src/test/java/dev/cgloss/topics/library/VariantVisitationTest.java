package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class VariantVisitationTest extends TopicTest {
    @Test
    void listsTheAlternativesThatItKnows() {
        check("c++17", """
                void visit(int, int);
                void f(std::variant<int, Unseen> v, boost::variant<int, char> b) {
                  std::visit(overloaded{[](int) {}, [](Unseen) {}}, v); // expect: visit saying `int` and `Unseen`
                  boost::apply_visitor(Printer(), b); // expect: visit saying `int` and `char`
                  std::visit(printer, node.value); // expect: visit saying every alternative
                  visit(1, 2);
                  tree.visit(printer, v);
                }
                """);
    }

    @Test
    void leavesABareVisitOfUnknownThingsAlone() {
        check("c++17", """
                using namespace std;
                void f(variant<int, char> v) {
                  visit(graph, node);
                  visit(printer, v); // expect: visit
                }
                """);
    }
}
