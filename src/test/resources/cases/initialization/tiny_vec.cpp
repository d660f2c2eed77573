// std: c++17
// form: fragment
template <typename T> void dump(T items);

Polynomial::Polynomial(std::initializer_list<double> cs) {
    static_assert(cs.size() <= 8, "degree too high");  // expect: initializer-list-size
    std::array<double, cs.size()> tmp;  // expect: initializer-list-size
    coeffs.reserve(cs.size());  // never: initializer-list-size
    dump({1, 2, 3});  // expect: braced-list-deduction
}

std::vector<std::unique_ptr<Term>> terms = { std::make_unique<Term>(1), std::make_unique<Term>(2) };  // expect: initializer-list-copies
