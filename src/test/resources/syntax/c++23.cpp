// Each paragraph is a paste of its own, and the whole file is valid.

consteval int square(int n) { return n * n; }
constinit int start = square(2); struct Once { static constinit inline int n = 1; consteval Once() {} };
constexpr int either() { if consteval { return 1; } else { return 2; } if !consteval { return 3; } }

template <class T> concept Small = sizeof(T) < 4 && sizeof(T) > 0;
template <class T, class U> concept Same = __is_same(T, U);
template <class T> concept Sized = requires(T t, const T &c) {
    t.size(); typename T::value_type; { c.size() + 1 } noexcept -> Same<int>; requires Small<T> || !Small<T *>; { *t };
};
template <class T> concept Both = Small<T> && (Sized<T> || requires { T{}; });
template <Small T, Same<int> U = int, Small... Rest> T constrained(T t, U, Rest...) { return t; }
template <class T> requires Small<T> && (sizeof(T) > 1) auto head(T t) { return t; }
template <class T> auto tail(T t) -> T requires Small<decltype(t)> { return t; }
template <class T> requires requires(T a) { a + a; } T twice(T a) { return a + a; }
template <class T> void nested(T) requires requires { typename T::x; };
template <Small T> int pick(T t) { return t; }
template <Sized T> int pick(T t) { return t.size(); }
template <class T> struct Box { Box() requires Small<T> = default; Box() requires (!Small<T>) {} void f() const & requires Small<T>; void put(auto); };
template <class T> void Box<T>::f() const & requires Small<T> {}
template <class T> void Box<T>::put(auto v) { (void)v; }
template <class T> struct Trait { int a; };
template <Small T> struct Trait<T> { int b; };
template <class T> requires Small<T> using Alias = T;
Small auto made(Small auto a, const Same<int> auto &b, Small auto... more) { Small decltype(auto) c = a; return c; }
static_assert(Small<char> && requires { 1 + 1; });
int uses_concepts() {
    auto lambda = [](Small auto x) requires Small<decltype(x)> { return x; };
    if constexpr (requires(int i) { ++i; }) { return Trait<char>{}.b; }
    return pick('a') + constrained('a', 1) + head(short(1)) + tail('a') + twice(1) + made('a', 1) + lambda('a');
}

auto identity(auto x) { return x; }
template <class T> T mixed(T t, auto &&u) { return t + u; }
struct Printer { Printer(auto); void print(const auto &v) const; friend void show(auto) {} };
void Printer::print(const auto &v) const { (void)v; }
int count(auto... all) { return sizeof...(all); }
double abbreviated() { Printer(1).print(2); return identity(1.5) + mixed(1, 2) + count(1, 2); }

namespace std {
template <class R, class...> struct coroutine_traits { using promise_type = typename R::promise_type; };
template <class P = void> struct coroutine_handle { static coroutine_handle from_address(void *) noexcept; template <class Q> coroutine_handle(coroutine_handle<Q>) noexcept; coroutine_handle(); };
}
struct Ready { bool await_ready() noexcept; void await_suspend(std::coroutine_handle<>) noexcept; int await_resume() noexcept; };
struct Later { Ready operator co_await(); };
struct Task { struct promise_type { Task get_return_object(); Ready initial_suspend(); Ready final_suspend() noexcept; void unhandled_exception(); void return_value(int); Ready yield_value(int); }; };
Task work(int n) { int v = co_await Ready{} + co_await Later{}; co_yield v + n; co_yield {n}; (void)co_await Ready{}; co_return v ? 1 : 2; }

int lambdas(auto... args) {
    auto typed = []<class T, int N>(T (&a)[N]) -> T { T first = a[0]; return first + N; };
    auto bare = []<typename... Ts> requires (sizeof...(Ts) > 0) { return sizeof...(Ts); };
    auto stateful = [n = 0] mutable { return ++n; };
    auto result = [] -> long { return 1; };
    auto fixed = [](int x) static noexcept { return x; };
    auto early = [] consteval { return 1; };
    auto marked = [] [[nodiscard]] (int x) { return x; };
    auto packed = [...copies = args] { return (copies + ... + 0); };
    auto recursive = [](this auto self, int n) -> int { return n ? self(n - 1) : 0; };
    int a[2] = {};
    return typed(a) + stateful() + result() + fixed(1) + early() + marked(1) + packed() + recursive(2) + bare.template operator()<int>();
}

enum class Colour : char { red, green = 2 };
struct Palette { using enum Colour; };
int number(Colour c) { switch (c) { using enum Colour; case red: return 1; case green: return 2; } return Palette::green == c; }

struct Left { void f(); }; struct Right { void g(); };
struct Joined : Left, Right { using Left::f, Right::g; };
template <class... Fs> struct Overloaded : Fs... { using Fs::operator()...; };
template <class... Fs> Overloaded(Fs...) -> Overloaded<Fs...>;

template <class T> struct Wrapper { explicit(sizeof(T) > 4) Wrapper(T) {} explicit(true) Wrapper(int, int); explicit(false) operator bool() const; constexpr explicit(!true) Wrapper(); };

int loops() { int sum = 0; for (int a[] = {1, 2}; int n : a) sum += n + a[0]; int b[1] = {}; for (using T = int; T n : b) sum += n; for (int i = 0; i < 2 ? 1 : 0; i++) {} return sum; }

struct Point { int x, y; }; struct Line { Point a, b; };
Point designated(Point p) { Point q{.x = 1, .y{2}}; Line l{.a{.x = 1}, .b = {.y = 2}}; p = {.x = l.a.x}; p = (Point){.y = 1}; Point r = {.x{1}}; designated({.x = 1}); return {.x = q.y, .y = r.x}; }
Point parenthesized() { Point p(1, 2); return Point(p.x, 4); }

struct Self { int n; int get(this const Self &self, int k) { return self.n + k; } template <class S> auto &&all(this S &&s) { return s.n; } };
int explicit_object(Self s) { return s.get(1) + s.all(); }

struct Grid { int operator[](int row, int column) const; static int operator()(int); };
int cell(Grid g) { int copy = auto(g[1, 2]) + auto{g(1)}; for (auto i = 0uz; i < 2z; ++i) {} return copy; }

struct Flags { int a : 3 = 1; int b : 2 {1}; unsigned : 0; };
namespace outer::inline middle::inner { int deep; }
int shallow = outer::inner::deep;
char8_t unit = u8'a'; const char8_t *units = u8"a";

[[using gnu: const, always_inline]] inline int hinted(int n) { if (n) [[likely]] return 1; else [[unlikely]] { goto end; } switch (n) { [[likely]] case 1: break; } end: }
struct Tight { [[no_unique_address]] char e; alignas(8) int n; };

#if __cpp_concepts >= 201907L && __has_cpp_attribute(nodiscard) && defined(__cpp_if_consteval)
int featured = __builtin_bit_cast(int, 1.0f) + __builtin_is_constant_evaluated();
#endif
int uses_featured = featured;

template <class... T> int folds(T... t) { return (t + ...) + (... * t) + (1 + ... + t) + (t - ... - 1) + ((t > 0) && ...) + (sizeof(T) + ...) + ((void)t, ..., 0) + (-t + ...) + ((int)t + ...); }
template <class T> struct Implicit { T::type member; T::type get(T::type); using Other = T::other; };
template <auto V, decltype(auto) W> struct Values {}; template <class T, T... N> struct Sequence {};
auto unevaluated = decltype([] { return 1; }){};

template <class> struct Sequence1;
struct Two { int a, b; explicit operator bool() const; };
void bindings(Two t) { static auto [a, b] = t; if (auto [c, d] = t; c) {} [[maybe_unused]] const auto &[e, f]{t}; auto g = new int[]{1, 2}; try { throw 1; } catch (...) {} }
int (*returns_pointer(int))(int); auto trailing() -> auto (*)(int) -> int; void function_try() try {} catch (int) {}
struct Virtual { virtual void f() const noexcept final; virtual auto g() -> int = 0; void h() && = delete; friend bool operator==(Virtual const &, Virtual const &) = default; };
unsigned long long operator""_km(unsigned long long); auto distance = 1_km; extern "C++" { int linked; }
template <template <class> class = Sequence1> struct Defaulted; auto cast_lambda = (int (*)())[] { return 1; };
template <class> struct Signature; template <class R, class... A> struct Signature<R(A... ...)> {}; int after alignas(8);
template <class T> requires __is_enum(T) && true void builtin_trait(T t) { if (t) [t]<int N = 1>() { return N; }(); }
