// std: c++17
// form: program
// compiles: yes
#include <iostream>
#include <utility>
#include <vector>
template <class... Args>  // expect: parameter-pack
void logline(Args&&... args) {  // expect: forwarding-reference // never: variadic-function
    (std::clog << ... << args) << '\n';  // expect: fold-expression // never: pack-expansion-trick
}
template <class T>
void sink(std::vector<T> &&v);  // never: forwarding-reference
int main() {
    std::pair range{1, 2.5};  // expect: class-template-argument-deduction
    std::vector<int> ids{1};  // never: class-template-argument-deduction
    auto &&[lo, hi] = range;  // expect: structured-binding
    logline(lo, "..", hi);
}
