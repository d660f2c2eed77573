// std: c++17
// form: program
// compiles: no
#include <iostream>
constexpr long fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }  // expect: constexpr-function, conditional-common-type
int main() {
    int n;  // expect: default-initialization
    std::cin >> n;
    constexpr long answer = fib(n);  // expect: constexpr-variable
    const long later = fib(n);  // never: constexpr-variable
    std::cout << answer << later;
}
