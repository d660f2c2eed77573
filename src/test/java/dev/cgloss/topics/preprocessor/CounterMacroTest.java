package dev.cgloss.topics.preprocessor;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class CounterMacroTest extends TopicTest {

    @Test
    void tellsOneLevelOfPastingFromTwo() {
        check("c17", """
                #define GLUE(a, b) a##b
                #define JOIN(a, b) GLUE(a, b)
                #define ONE GLUE(v, __LINE__) // expect: pasted-directly
                #define TWO JOIN(v, __LINE__) // expect: line-name saying wherever `TWO` is used
                int JOIN(w, __COUNTER__); // expect: counter-name
                """);
    }

    @Test
    void aLineNumberInAMessageMakesNothing() {
        check("c++17", """
                #define YIELD state = __LINE__; return; case __LINE__: // expect: line
                #define WHERE Place{__FILE__, __LINE__}
                printf("at %d", __LINE__);
                out << "line " << __LINE__;
                Tag<__LINE__> tag; // expect: line
                int UNSEEN_JOIN(id_, __LINE__); // expect: line
                LOG("at %d", __LINE__);
                #ifdef __COUNTER__
                #endif
                """);
    }
}
