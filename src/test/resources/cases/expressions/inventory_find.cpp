// std: c++14
// form: fragment
template <class A, class B>
auto add(A a, B b) -> decltype(a + b) { return a + b; }  // expect: trailing-return-type, decltype // never: auto-deduction

void bump(std::vector<int> &items) {
    const auto it = items.begin();  // expect: const-iterator
    *it = 5;
    std::vector<int>::const_iterator last = items.cend();  // expect: const-iterator
    const auto n = items.size();  // never: const-iterator
    decltype(items[0]) first = items.front();  // expect: decltype
    ...
}
