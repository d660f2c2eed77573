// std: c++11
// form: program
// compiles: yes
#include <new>
#include <string>
#include <utility>
static const bool ready = ([]() -> bool { return true; })();  // expect: immediately-invoked-lambda, trailing-return-type
std::pair<int, int> divmod(int a, int b) {  // expect: multiple-return-values
    return {a / b, a % b};  // expect: braced-return // never: comma-operator
}
void demo(void *mem, unsigned n) {
    auto s = ::new (mem) std::string("hi");  // expect: placement-new
    unsigned *table = new unsigned[n]();  // expect: array-new-initialization // never: placement-new
    table[0] = s->size();  // never: trailing-return-type
    delete[] table;  // never: allocation-mismatch
}
