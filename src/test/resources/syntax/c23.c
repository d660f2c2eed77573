// Each paragraph is a paste of its own, and the whole file is valid.

#define kind(x) _Generic((x), int: 1, const char *: 2, int (*)[3]: 3, default: 0)
int selected(int n) { return kind(n) + _Generic(n, int: selected, default: selected)(2); }

_Static_assert(sizeof(int) >= 2, "too " "small");
struct checked { int a; static_assert(sizeof(long) > 1); int b; };
int asserts(struct checked c) { static_assert(1, "x"); return c.b; }

_Atomic int counter; _Atomic(long) total; int *_Atomic head; int _Atomic late;
struct shared { _Atomic(int *) next; _Atomic unsigned flags; };
int bump(_Atomic int *p) { _Atomic(int) local = 1; return ++*p + counter + local + sizeof(_Atomic(char)); }

_Noreturn void die(void); static _Thread_local int slot; thread_local int other; __thread int older;
void _Noreturn stop(void) { static thread_local int calls; calls = slot + other + older; die(); }

bool yes = true, no = false;
bool truth(int *p) { bool b = p != nullptr; return (bool)b && sizeof(bool); }

constexpr int limit = 4; static constexpr double half = 0.5; constexpr int *nowhere = nullptr;
int bounded[limit];

void deduce(void) { auto x = 1.5; const auto y = x; static auto z = 3u; __auto_type w = &x; auto int old = z + y + *w; }

const int fixed = 1; typeof(fixed) same = 1; typeof_unqual(fixed) loose; typeof(int *) pointer;

struct padded { alignas(16) char a; _Alignas(long) char b; int alignas(8) c; };
int alignment = alignof(struct padded) + _Alignof(int);

[[nodiscard("why")]] int must(void); [[deprecated, maybe_unused]] static int gone;
struct [[deprecated]] tagged { [[maybe_unused]] int a; int b [[deprecated]]; };
enum marked { first [[deprecated]] = 1, second };
int array_with[3] [[gnu::aligned(8)]]; int named [[maybe_unused]] [2];
[[noreturn]] void leave(void);
int attributes(int n, [[maybe_unused]] int m) {
    [[maybe_unused]] int local = 0;
    switch (n) { case 0: n++; [[fallthrough]]; case 1: n--; __attribute__((fallthrough)); default: break; }
    [[maybe_unused]] done: return n;
}

_BitInt(7) small = 3wb; unsigned _BitInt(4 * 8) wide = 1uwb; _Float16 tiny = 1.0f16;
int widen(_BitInt(9) v) { return (_BitInt(12))v + small; }

typedef unsigned char byte;
enum colour : byte { red, green }; enum : long { big = 1 }; enum ahead : int; enum colour chosen = green;
struct bits { enum colour : 2; enum colour c : 3; };

int empty[3] = {}; int million = 1'000'000 + 0b1010'1010 + 0xff'ff; double part = 1'0.0'1;
unsigned char letter = u8'a'; const void *text = u8"a";

void labels(int n) { again: int x = n; switch (x) { case 1: int y; default: } if (x--) goto again; goto end; end: }

#define HAVE
#ifdef MISSING
this is skipped
#elifndef HAVE
so is this
#elifdef HAVE
int taken;
#else
and this
#endif
#warning only a warning
int uses_taken(void) { return taken; }

const unsigned char bytes[] = {
#embed __FILE__ limit(4)
, 0 };

int print(const char *, ...);
#define LOG(format, ...) print(format __VA_OPT__(,) __VA_ARGS__)
#define SUM(...) (0 __VA_OPT__(+ add(__VA_ARGS__)))
int add(int, ...);
void logs(void) { LOG("a"); LOG("%d %d", (int)1, 2); LOG("b",); SUM(); SUM(1, SUM(2)); }

int any(...); int unnamed(int, char *) { return 0; }

struct pair { int a; struct { int b[2]; } in; };
int gnu(int n, ...) {
    __label__ out;
    __builtin_va_list ap; __builtin_va_start(ap, n);
    int v = __builtin_va_arg(ap, int) + __builtin_offsetof(struct pair, in.b[1]) + __builtin_types_compatible_p(int, long);
    _Complex double z = 1; v += __real__ z + __imag__ z;
    if (__builtin_add_overflow(v, n, &v)) __builtin_unreachable();
    __asm__ goto ("" :::: out);
    __int128_t huge = __INT_MAX__ + __COUNTER__; __UINT32_TYPE__ u = __builtin_choose_expr(1, 2, 3.0);
    __atomic_store_n(&v, huge + u, __ATOMIC_SEQ_CST);
out:
    return v ?: ({ int t = 1; t; });
}

#if __has_c_attribute(nodiscard) && __has_attribute(packed) && !__has_c_attribute(nonsense) && __has_builtin(__builtin_expect)
int tested;
#endif
int uses_tested(void) { return tested; }

void scale(float (factor)); void takes(float (short)); void stars(int n, int a[*], int b[static const 2], int c[restrict]);
int deref_bound(int *p) { int a[*p]; int b[*p + 1]; return sizeof a + sizeof b; }
