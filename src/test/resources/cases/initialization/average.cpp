// std: c++17
// form: program
// compiles: yes
#include <iostream>
#include <string>
struct Totals { int n; double sum; };
int calls;  // never: default-initialization
int main() {
    Totals t;  // expect: default-initialization
    auto *heap = new Totals;  // expect: default-initialization // never: value-initialization
    auto *zeroed = new Totals();  // expect: value-initialization // never: default-initialization
    double x{};  // expect: value-initialization
    std::string unit;  // never: default-initialization
    int count();  // expect: most-vexing-parse
    while (std::cin >> x >> unit) t.sum += x;
    *heap = Totals{};  // expect: reset-by-assignment
    *zeroed = t;  // never: reset-by-assignment
}
