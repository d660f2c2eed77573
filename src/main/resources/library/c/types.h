%header stddef.h @c89,98
@c89 #define NULL ((void *)0)
@98 #define NULL __null
typedef __SIZE_TYPE__ size_t;
typedef __PTRDIFF_TYPE__ ptrdiff_t;
@c89 typedef __WCHAR wchar_t;
@c11,11 typedef struct { long long __integer; long double __floating; } max_align_t;
@c23 typedef struct __null_pointer *nullptr_t;
@11 typedef decltype(nullptr) nullptr_t;
// A constant of the right type whose value is not known here.
struct __unknown_layout;
#define offsetof(type, member) sizeof(struct __unknown_layout)
@c23 #define unreachable() __builtin_unreachable()

%header stdbool.h @c89-23
#define bool _Bool
#define `true false` `1 0`

%header stdalign.h @c11-23
#define `alignas alignof` `_Alignas _Alignof`

%header stdnoreturn.h @c11 if-included
#define noreturn _Noreturn

%header iso646.h @c89 if-included
#define `and or not not_eq bitand bitor xor compl and_eq or_eq xor_eq` `&& || ! != & | ^ ~ &= |= ^=`

%header assert.h @c89,98
@c89 void __assert_that(int);
@98 constexpr void __assert_that(bool) {}
#define assert(condition) __assert_that(!!(condition))
@c11-23 #define static_assert _Static_assert

%header stdarg.h @c89,98
typedef __builtin_va_list va_list;
void __va_step(va_list);
#define va_start(list, ...) __va_step(list)
#define va_end(list) __va_step(list)
#define va_copy(to, from) __builtin_va_copy(to, from)
@c89 int __va_next(va_list);
@c89 #define va_arg(list, type) ((type)__va_next(list))
@98 template<class T> T __va_next(va_list);
@98 #define va_arg(list, type) __va_next<type>(list)

%header stdint.h @c89,98
typedef `signed char,short,__INT32,__INT64` int`8 16 32 64`_t;
typedef unsigned `char short __INT32 __INT64` uint`8 16 32 64`_t;
typedef int`8 16 32 64`_t int_least``_t;
typedef uint`8 16 32 64`_t uint_least``_t;
typedef `signed char,__FAST16,__FAST32,__INT64` int_fast`8 16 32 64`_t;
typedef unsigned `char __FAST16 __FAST32 __INT64` uint_fast`8 16 32 64`_t;
typedef `__PTRDIFF_TYPE__,__SIZE_TYPE__,__INT64,unsigned __INT64` `intptr_t uintptr_t intmax_t uintmax_t`;
#define `INT8_MAX INT16_MAX INT32_MAX UINT8_MAX UINT16_MAX UINT32_MAX` `127 32767 2147483647 255 65535 4294967295U`
#define `INT8_MIN INT16_MIN INT32_MIN` (`-128,-32768,-2147483647 - 1`)
#define `INT64_MAX INTMAX_MAX` __INT64_MAX
#define `INT64_MIN INTMAX_MIN` (-__INT64_MAX - 1)
#define `UINT64_MAX UINTMAX_MAX` __UINT64_MAX
#define `SIZE_MAX UINTPTR_MAX` __SIZE_MAX
#define `PTRDIFF_MAX INTPTR_MAX` __PTRDIFF_MAX
#define `PTRDIFF_MIN INTPTR_MIN` (-__PTRDIFF_MAX - 1)
#define `INT_LEAST8_MAX INT_LEAST16_MAX INT_LEAST32_MAX INT_LEAST64_MAX` INT`8 16 32 64`_MAX
#define `INT8_C INT16_C INT32_C UINT8_C UINT16_C`(value) value
#define UINT32_C(value) value##U
#define `INT64_C INTMAX_C`(value) value##__SUFFIX64
#define `UINT64_C UINTMAX_C`(value) value##U##__SUFFIX64

%header inttypes.h @c89,98
#define PRI`d i u x X o`8 "``"
#define PRI`d i u x X o`16 "``"
#define PRI`d i u x X o`32 __PRI32 "``"
#define PRI`d i u x X o`64 __PRI64 "``"
#define PRI`d i u x X o`MAX __PRI64 "``"
#define PRI`d i u x X o`PTR __PRIPTR "``"
#define SCN`d i u x`8 "hh``"
#define SCN`d i u x`16 "h``"
#define SCN`d i u x`32 __PRI32 "``"
#define SCN`d i u x`64 __PRI64 "``"
`intmax_t uintmax_t` `strtoimax strtoumax`(const char *, char **, int);
intmax_t imaxabs(intmax_t);

%header limits.h @c89,98
#define `CHAR_BIT SCHAR_MAX UCHAR_MAX SHRT_MAX USHRT_MAX INT_MAX UINT_MAX` `8 127 255 32767 65535 2147483647 4294967295U`
#define `SCHAR_MIN SHRT_MIN INT_MIN LONG_MIN LLONG_MIN` (`-128,-32768,-2147483647 - 1,-LONG_MAX - 1,-LLONG_MAX - 1`)
#define `CHAR_MIN CHAR_MAX LONG_MAX ULONG_MAX` __``
#define `LLONG_MAX ULLONG_MAX` `9223372036854775807LL 18446744073709551615ULL`
#define `MB_LEN_MAX PATH_MAX NAME_MAX` `16 4096 255`

%header float.h @c89,98
#define FLT_`RADIX MANT_DIG DIG MAX_EXP MAX_10_EXP` `2 24 6 128 38`
#define DBL_`MANT_DIG DIG MAX_EXP MAX_10_EXP` `53 15 1024 308`
#define FLT_`MAX MIN EPSILON` `3.4028234663852886e+38F 1.1754943508222875e-38F 1.1920928955078125e-7F`
#define DBL_`MAX MIN EPSILON` `1.7976931348623157e+308 2.2250738585072014e-308 2.220446049250313e-16`
#define LDBL_`MAX MIN EPSILON` __builtin_nanl("``")
enum __long_double { __LDBL_MANT_DIG = sizeof(struct __unknown_layout), __LDBL_DIG = sizeof(struct __unknown_layout) };
#define LDBL_`MANT_DIG DIG` (+__LDBL_``)

%header errno.h @c89,98
extern int errno;
#define `EPERM ENOENT EINTR EIO EBADF ECHILD EAGAIN EWOULDBLOCK ENOMEM EACCES EFAULT EBUSY EEXIST` `1 2 4 5 9 10 11 11 12 13 14 16 17`
#define `ENODEV ENOTDIR EISDIR EINVAL EMFILE ENOSPC EPIPE EDOM ERANGE ENOSYS EOVERFLOW EILSEQ ETIMEDOUT` `19 20 21 22 24 28 32 33 34 38 75 84 110`

%header stdatomic.h @c11
typedef `_Bool,char,int,unsigned,long,unsigned long,long long,size_t` atomic_`bool char int uint long ulong llong size_t`;
typedef struct { _Bool __set; } atomic_flag;
enum __memory_order { memory_order_relaxed, memory_order_consume, memory_order_acquire, memory_order_release, memory_order_acq_rel, memory_order_seq_cst };
typedef enum __memory_order memory_order;
#define ATOMIC_FLAG_INIT {0}
#define ATOMIC_VAR_INIT(value) (value)
_Bool __atomic_test(const volatile void *, ...);
void __atomic_write(volatile void *, ...);
#define atomic_`load load_explicit exchange exchange_explicit`(object, ...) __atomic_load_n(object, ##__VA_ARGS__)
#define atomic_fetch_`add sub or and xor`(object, value) __atomic_fetch_``(object, value, 5)
#define atomic_fetch_`add sub or and xor`_explicit(object, value, order) __atomic_fetch_``(object, value, order)
#define atomic_`init store store_explicit flag_clear flag_clear_explicit`(...) __atomic_write(__VA_ARGS__)
#define atomic_`flag_test_and_set flag_test_and_set_explicit is_lock_free`(...) __atomic_test(__VA_ARGS__)
#define atomic_compare_exchange_`weak strong weak_explicit strong_explicit`(...) __atomic_test(__VA_ARGS__)
void atomic_`thread signal`_fence(memory_order);
