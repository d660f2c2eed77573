// std: c++20
// form: fragment
struct Idle {};
struct Moving { Moving(int dx, int dy); };
std::variant<Idle, Moving> state{std::in_place_index<1>, 0, 1};  // expect: variant-in-place

void step(Input in) {
    if (in.left) state.emplace<Moving>(-1, 0);  // expect: variant-in-place
    if (in.stop) state = Idle{};  // never: variant-in-place
    std::visit(overloaded{  // expect: variant-visitation
        [](Idle) { rest(); },
        [](Moving &m) { walk(m); }
    }, state);
}
