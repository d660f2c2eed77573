// std: c++23
// form: program
// compiles: yes
template <unsigned Clock>
consteval auto divisor(unsigned baud) { return Clock / (16 * baud) - 1; }  // expect: consteval-function
template <class T> struct Reg {
    T value;
    constexpr Reg(T v) : value(v) {}  // expect: constexpr-function // never: consteval-function
    static consteval int width() { return sizeof(T) * 8; }  // expect: consteval-function
};
int main() {
    constexpr Reg ubrr{divisor<16'000'000>(9600)};  // expect: class-template-argument-deduction, constexpr-variable // never: constexpr-function
    if constexpr (ubrr.value > 255) return 1;  // never: constexpr-function, constexpr-variable
}
