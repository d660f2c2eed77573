// std: c++14
// form: program
// compiles: yes
#include <type_traits>
enum class Perm : unsigned { Read = 1, Write = 2 };
enum Mode { Text = 1, Binary = 2 };
constexpr Perm operator|(Perm a, Perm b) {  // expect: enum-class-operators, constexpr-function
    using U = std::underlying_type_t<Perm>;  // expect: type-trait
    return static_cast<Perm>(U(a) | U(b));  // expect: enum-integer-conversion
}
int main() {
    Perm rw = Perm::Read | Perm::Write;  // expect: enum-class-operators
    int mode = Text | Binary;  // expect: enum-integer-conversion // never: enum-class-operators
    Perm r = Perm::Read;  // never: enum-integer-conversion
    return rw == r && mode;
}
