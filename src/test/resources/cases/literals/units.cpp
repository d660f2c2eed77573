// std: c++14
// form: program
// compiles: yes
#include <cstddef>
#include <string>
constexpr std::size_t operator"" _KiB(unsigned long long n) { return n * 1024; }  // expect: user-defined-literal, constexpr-function
using byte_t = unsigned char;
void label(const std::string &text);

int main() {
    constexpr auto pool = 64_KiB;  // expect: user-defined-literal, constexpr-variable, auto-deduction
    const unsigned long limit = 4096UL;  // never: user-defined-literal, constexpr-variable
    byte_t fill = byte_t(pool % 255);  // expect: functional-cast
    label(std::string("pool"));  // expect: temporary-lifetime // never: functional-cast
    return limit > fill;
}
