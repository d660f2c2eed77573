// std: c++20
// form: fragment
constexpr bool one_of(auto x, auto... opts) {  // expect: constexpr-function, parameter-pack
    return ((x == opts) || ...);  // expect: fold-expression
}
template <class... Ts> void pushAll(Stack &s, Ts... v) {
    static_assert(!std::is_same_v<Stack, void>);  // expect: type-trait
    (s.push(v), ...);  // expect: fold-expression // never: pack-expansion-trick
}
std::array vowels{'a', 'e', 'i'};  // expect: class-template-argument-deduction
auto p = std::make_pair(1, 'x');  // never: class-template-argument-deduction
bool is_same = one_of(c, 'a', 'e');  // never: type-trait
