// std: c++20
// form: fragment
template <class T> struct Slot {
    alignas(T) unsigned char buf[sizeof(T)];
    template <class... A> T &make(A &&...a) {  // expect: parameter-pack, forwarding-reference
        return *new (static_cast<void *>(buf)) T(std::forward<A>(a)...);  // expect: placement-new // never: fold-expression
    }
    void put(T &&v) { new (&buf) T{std::move(v)}; }  // expect: placement-new // never: forwarding-reference
};
static const int level = [](const char *s) { return s ? atoi(s) : 0; }(getenv("LEVEL"));  // expect: immediately-invoked-lambda
auto rows = new (std::nothrow) char *[level];  // expect: array-new-initialization // never: placement-new
std::sort(rows, rows + level, [](char *a, char *b) { return strcmp(a, b) < 0; });  // never: immediately-invoked-lambda, lambda-capture
