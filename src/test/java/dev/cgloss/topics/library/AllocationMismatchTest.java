package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class AllocationMismatchTest extends TopicTest {
    @Test
    void followsMembersCopiesAndTypedefs() {
        check("c++17", """
                typedef int Row[4];
                class Text {
                  char *data;
                public:
                  Text() : data(nullptr) {}
                  Text(int n) { data = new char[n]; }
                  ~Text() { delete data; } // expect: mismatch saying `new[]` on line 6
                };
                void f() {
                  int *row = new Row;
                  int *alias = row;
                  delete alias; // expect: mismatch
                  Thing *thing = (Thing *)calloc(1, 8);
                  delete thing; // expect: mismatch saying `calloc`
                }
                """);
    }

    @Test
    void staysQuietWhereThePointerMayHaveChanged() {
        check("c++17", """
                void replace(int *&);
                void f(bool many, int *given) {
                  int *p = new int;
                  delete p;
                  p = new int[2];
                  delete[] p;
                  p = new int[3];
                  delete p; // expect: mismatch
                  int *q = new int;
                  if (many) q = new int[2];
                  if (many) delete[] q; else delete q;
                  int *r = new int[2];
                  replace(r);
                  delete r;
                  if (many) given = new int[2];
                  if (!many) delete given;
                }
                """);
    }
}
