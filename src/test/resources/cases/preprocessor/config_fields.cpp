// std: c++14
// form: program
// compiles: yes
#include <iostream>
#define FOR_EACH_FIELD(DO) DO(int, width) DO(int, height) DO(bool, fullscreen)  // expect: x-macro
#define DECLARE(T, n) T n;
#define PRINT(T, n) os << #n " = " << n << '\n';
#define TWICE(stmt) do { stmt; stmt; } while (0)  // expect: do-while-zero // never: x-macro
struct Config {
    FOR_EACH_FIELD(DECLARE)
    void dump(std::ostream &os) const { FOR_EACH_FIELD(PRINT) }
};
