// std: c++17
// form: program
// compiles: no
#include <functional>
#include <tuple>
template <class Ret, class... Params> struct Delegate {
    Ret (*fn)(Params...);
};
template <class... A> class Task { public: void run(A... a); };
typedef void Nothing;
Delegate<void> quit;  // never: empty-pack-is-not-void
Delegate<bool, void> poll;  // expect: empty-pack-is-not-void
int main() {
    Task<Nothing> idle;  // expect: empty-pack-is-not-void
    Task<void *> raw;  // never: empty-pack-is-not-void
}
