// std: c++17
// form: program
// compiles: yes
#include <cstdio>
#include <string>
struct Value {
    template <class T> Value(T &&) { std::puts("template"); }
    Value(const Value &) { std::puts("copy"); }
    Value(const std::string &) { std::puts("string"); }
};
int main() {
    Value a(42);
    Value b(a);  // expect: greedy-template-constructor
    const Value c(1.5);
    Value d(c);  // never: greedy-template-constructor
    std::string s = "x";
    Value e{s};  // expect: greedy-template-constructor
}
