// std: c++11
// form: program
// compiles: yes
#include <cstdint>
#include <string>
struct Angle { long double rad; };
Angle operator""_deg(long double d) { return {d * 3.14159L / 180}; }  // expect: user-defined-literal, floating-literal-type, braced-return
std::string describe(Angle a);
int main() {
    auto turn = 90.0_deg;  // expect: user-defined-literal
    std::string &&text = describe(turn);  // expect: temporary-lifetime // never: forwarding-reference
    auto len = unsigned(text.size());  // expect: functional-cast
    auto id = std::uint16_t{7};  // expect: functional-cast
    const char (&unit)[4] = "deg";  // expect: string-literal-type, reference-to-array
    auto big = 10ull;  // never: user-defined-literal
    return len + id + unit[0] + big;
}
