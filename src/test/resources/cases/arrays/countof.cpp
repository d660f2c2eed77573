// std: c++11
// form: program
// compiles: yes
#include <cstddef>
#define COUNT(x) (sizeof(x) / sizeof((x)[0]))  // never: macro-constant, variadic-macro
template <class T, std::size_t N>
T sum(const T (&xs)[N], T start = T()) {  // expect: reference-to-array, default-argument, value-initialization // never: array-parameter-adjustment
    for (std::size_t i = 0; i < sizeof(xs) / sizeof(T); ++i) start += xs[i];  // never: sizeof-array-parameter
    return start;
}
int main() {
    int rolls[] = {3, 6, 1};
    int n = COUNT(rolls);  // expect: array-length-idiom
    int *past = *(&rolls + 1);  // expect: address-of-array
    return sum(rolls) + n + (past - &rolls[0]);  // never: array-to-pointer-decay
}
