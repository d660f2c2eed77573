// std: c++14
// form: program
// compiles: yes
#include <initializer_list>
#include <iostream>
#include <tuple>
#include <utility>
template <class Tup, std::size_t... I>  // expect: parameter-pack
void print(const Tup &t, std::index_sequence<I...>) {
    (void)std::initializer_list<int>{(std::cout << std::get<I>(t), 0)...};  // expect: pack-expansion-trick // never: fold-expression
}
template <class... S> void closeAll(S &...s) {  // never: forwarding-reference
    bool dummy[]{false, (s.close(), true)...};  // expect: pack-expansion-trick
    static_cast<void>(dummy);
}
template <class... N> int firstOf(N... n) {
    int values[] = {n...};  // never: pack-expansion-trick
    return values[0];
}
