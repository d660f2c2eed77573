// std: c99
// form: fragment
#define static  // expect: keyword-redefined
#include "../src/battery.c"
#define JOIN_(a, b) a ## b
#define JOIN(a, b) JOIN_(a, b)
#define TEST() void JOIN(test_, __COUNTER__)(void)  // expect: counter-macro
#define BUILD_CHECK(e) typedef char JOIN(check_at_, __LINE__)[(e) ? 1 : -1]  // expect: counter-macro
#define WHERE __FILE__  // never: counter-macro, macro-constant
#define FAIL(why, ...) do { printf(why, ##__VA_ARGS__); failures++; } while (false)  // expect: variadic-macro, do-while-zero
#define CELL_MV 3.7e3  // expect: macro-constant

TEST() {
    if (percent(4200) != 100) FAIL("full cell");
