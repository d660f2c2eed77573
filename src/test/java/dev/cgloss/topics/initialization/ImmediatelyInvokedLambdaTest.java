package dev.cgloss.topics.initialization;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ImmediatelyInvokedLambdaTest extends TopicTest {
    @Test
    void findsTheCallInEachSpelling() {
        check("c++17", """
                int a = ([](int n) { return n; })(2); // expect: initializes saying The `(2)`
                int b = std::invoke([] { return 1; }); // expect: initializes saying `std::invoke` calls
                int c = 1 + [] { return 1; }(); // expect: called
                struct S { int m; S() : m([] { return 1; }()) {} }; // expect: initializes saying `m`
                int d = run([] { return 1; });
                """);
    }

    @Test
    void findsALambdaWithTemplateParameters() {
        check("c++20", """
                int a = []<class T>(T n) { return n; }(2); // expect: initializes
                """);
    }
}
