// std: c++17
// form: program
// compiles: yes
#include <string>
void put(bool flag);
void put(const std::string &text);
void seek(int pos);
void seek(int pos, int whence);
void scale(int k);
void scale(double k);
int main() {
    put("hello");  // expect: overload-resolution
    seek(4);  // never: overload-resolution
    scale('a');  // expect: overload-resolution
    int lo, hi;
    lo = hi = (1, 000);  // expect: chained-assignment, comma-operator
    auto step = lo ? 1 : 0.5;  // expect: conditional-common-type
    return step > hi;
}
