package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class RuleOfThreeTest extends TopicTest {
    @Test
    void followsAHelperAlongAList() {
        check("c++17", """
                struct Node { Node *next; };
                class List {
                  Node *head;
                  void clear() { while (head) { Node *n = head; head = n->next; delete n; } }
                public:
                  List(const List &);
                  ~List();
                };
                List::~List() { clear(); } // expect: shallow-copy saying declares no copy assignment
                """);
    }

    @Test
    void worksInATemplate() {
        check("c++17", """
                template <class T> struct V { T *p; ~V() { delete[] p; } }; // expect: shallow-copy
                """);
    }

    @Test
    void isQuietWhereCopyingIsOrMayBeForbidden() {
        check("c++17", """
                struct A { int *p; A(A &&); ~A() { delete p; } };
                struct B : QObject { int *p; ~B() { delete p; } };
                struct C { int *p; std::unique_ptr<int> q; ~C() { delete p; } };
                struct D { static int *p; ~D() { delete p; } };
                E::~E() { delete p; }
                """);
    }

    @Test
    void onlyRemindsTheReaderWhenAPartOfTheClassIsLeftOut() {
        check("c++17", """
                class Stack {
                  int *items;
                  ...
                  ~Stack() { delete[] items; } // expect: partly-shown saying If the part that is left out
                };
                class Queue {
                  int *items;
                  Queue(const Queue &);
                  ...
                  ~Queue() { delete[] items; }
                };
                """);
    }
}
