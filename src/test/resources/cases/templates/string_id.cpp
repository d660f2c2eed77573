// std: c++20
// form: fragment
consteval uint32_t fnv(const char *s) {  // expect: consteval-function
    uint32_t h = 2166136261u;
    while (*s) h = (h ^ *s++) * 16777619u;
    return h;
}
struct StringId {
    uint32_t id;
    consteval StringId(const char *s) : id(fnv(s)) {}  // expect: consteval-function
    constexpr uint32_t get() const { return id; }  // never: consteval-function, constexpr-variable
};
std::mutex mu;
std::lock_guard guard(mu);  // expect: class-template-argument-deduction
