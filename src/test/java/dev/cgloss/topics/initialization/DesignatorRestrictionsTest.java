package dev.cgloss.topics.initialization;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class DesignatorRestrictionsTest extends TopicTest {
    @Test
    void judgesTheOrderOnlyOfMembersItSees() {
        check("c++20", """
                struct S { QString name; union { int id; }; int age; };
                S a{.id = 1, .name = "x"}; // expect: out-of-order saying `name` is declared before `id`
                Unseen b{.z = 1, .a = 2};
                Unseen c{.z.y = 1}; // expect: nested
                timespec d{.tv_sec = 1, .tv_nsec = 2};
                """);
    }

    @Test
    void sortsTheDesignators() {
        checkFix(
                "c++20",
                "sort",
                "struct S { int a, b; } s{.b{2}, .a = 1};",
                "struct S { int a, b; } s{.a = 1, .b{2}};");
    }
}
