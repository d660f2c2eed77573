package dev.cgloss.topics.preprocessor;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ReservedIdentifierTest extends TopicTest {

    @Test
    void findsEveryKindOfDeclarationAndNoUse() {
        check("c++17", """
                namespace __detail {} // expect: double-underscore
                template <class _Tp> // expect: capital
                void f(_Tp __x) { // expect: double-underscore
                  auto n = __x + __builtin_popcount(1) + __gcd(2, 4);
                  const char *name = __func__;
                }
                enum { _RED }; // expect: capital
                using a__b = int; // expect: inner
                struct S { void _Run(); }; // expect: capital
                void S::_Run() {} // expect: capital
                int operator""_Km(unsigned long long);
                __attribute__((unused)) __int128 wide;
                """);
    }

    @Test
    void knowsWhatCAllows() {
        check("c17", """
                #define _GNU_SOURCE
                int a__b;
                _Bool flag;
                _Static_assert(1, "");
                typedef struct _Node { // expect: capital
                  struct _Node *next;
                } Node;
                """);
    }

    @Test
    void renamesEveryMentionButNotIntoAClash() {
        checkFix("c17", "rename", "int __int; int *p = &__int;", "int int_; int *p = &int_;");
        checkNoFix("c17", "typedef struct _Node { int n; } Node;");
    }
}
