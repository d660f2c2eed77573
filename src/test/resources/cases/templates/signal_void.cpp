// std: c++14
// form: fragment
template <typename... Args>
struct Signal {
    std::vector<std::function<void(Args...)>> slots;
    void emit(Args... a) { for (auto &s : slots) s(a...); }  // never: range-for-copy
};
template <class R, class... Ps> using Fn = R (*)(Ps...);

Signal<int> resized;  // never: empty-pack-is-not-void
Signal<void> closed;  // expect: empty-pack-is-not-void
Signal<> opened;  // never: empty-pack-is-not-void
Fn<int, void> getter;  // expect: empty-pack-is-not-void
Fn<void, int> setter;  // never: empty-pack-is-not-void
