package dev.cgloss.topics.preprocessor;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class KeywordRedefinedTest extends TopicTest {

    @Test
    void goesByTheStandardBeingRead() {
        String code = "#define true 1%s\n#define constexpr const%s\n#define class struct%s\n#define main start\n";
        String mark = " // expect: keyword";
        check("c17", code.formatted("", "", ""));
        check("c23", code.formatted(mark, mark, ""));
        check("c++98", code.formatted(mark, "", mark));
    }

    @Test
    void saysWhatBecomesOfTheWord() {
        check("c++17", """
                #define const // expect: keyword saying is erased
                #define if(x) if (!(x)) // expect: keyword saying every `if(…)`
                #ifdef _DEBUG
                #define new DEBUG_NEW // expect: keyword
                #endif
                """);
    }

    @Test
    void leavesABranchForTheOtherLanguageAlone() {
        check("c++17", "#ifndef __cplusplus\n#define bool int\n#define and &&\n#endif");
    }
}
