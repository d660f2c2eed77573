%header cstddef @98
namespace std {}

%header type_traits @98 std
template<bool B, class T = void> struct __if {};
template<class T> struct __if<true, T> { typedef T type; };
template<class T, class U> struct __same { static constexpr bool value = false; };
template<class T> struct __same<T, T> { static constexpr bool value = true; };

%header utility @11 std
template<class T> T &&declval() noexcept;

%header type_traits @11 std
template<class T, T V> struct integral_constant {
  static constexpr T value = V;
  typedef T value_type;
  typedef integral_constant type;
  constexpr operator T() const noexcept { return V; }
  @14 constexpr T operator()() const noexcept { return V; }
};
typedef integral_constant<bool, `true false`> ``_type;
@17 template<bool B> using bool_constant = integral_constant<bool, B>;
@17 template<class...> using void_t = void;
template<bool B, class T = void> struct enable_if {};
template<class T> struct enable_if<true, T> { typedef T type; };
@14 template<bool B, class T = void> using enable_if_t = typename enable_if<B, T>::type;
template<bool B, class T, class F> struct conditional { typedef T type; };
template<class T, class F> struct conditional<false, T, F> { typedef F type; };
@14 template<bool B, class T, class F> using conditional_t = typename conditional<B, T, F>::type;

// CDT gives no value to __is_literal_type, which makes it the way to say "not known".
template<class T> struct __unknown { static constexpr bool value = __is_literal_type(T); typedef __unknown type; constexpr operator bool() const { return value; } constexpr bool operator()() const { return value; } };
template<class T> struct __unknown_size { static constexpr size_t value = __is_literal_type(T); };

%pattern alias
@14 template<class T> using $1_t = typename $1<T>::type;
%end
%pattern strip
template<class T> struct $1 { typedef T type; };
template<class T> struct $1<$2> { typedef T type; };
%alias $1
%end
%strip remove_`const volatile pointer reference extent` ; `const T,volatile T,T *,T &,T[]`
template<class T> struct remove_pointer<T *`const,volatile,const volatile`> { typedef T type; };
template<class T> struct remove_reference<T &&> { typedef T type; };
template<class T, size_t N> struct remove_extent<T[N]> { typedef T type; };
template<class T> struct remove_all_extents { typedef T type; };
template<class T> struct remove_all_extents<T[]> { typedef typename remove_all_extents<T>::type type; };
template<class T, size_t N> struct remove_all_extents<T[N]> { typedef typename remove_all_extents<T>::type type; };
template<class T> struct remove_cv { typedef typename remove_const<typename remove_volatile<T>::type>::type type; };
template<class T> struct __bare { typedef typename remove_cv<typename remove_reference<T>::type>::type type; };
@20 template<class T> struct `remove_cvref type_identity` { typedef `typename __bare<T>::type,T` type; };
template<class T> struct add_`const volatile cv` { typedef `const,volatile,const volatile` T type; };
template<class T> struct add_`lvalue rvalue`_reference { typedef T `& &&` type; };
template<> struct add_`lvalue rvalue`_reference<void> { typedef void type; };
template<class T> struct add_pointer { typedef typename remove_reference<T>::type *type; };
template<class T> struct __decayed { typedef typename remove_cv<T>::type type; };
template<class T> struct __decayed<T[]> { typedef T *type; };
template<class T, size_t N> struct __decayed<T[N]> { typedef T *type; };
template<class R, class... A> struct __decayed<R(A...)> { typedef R (*type)(A...); };
template<class T> struct decay { typedef typename __decayed<typename remove_reference<T>::type>::type type; };
template<class T> struct underlying_type { typedef __underlying_type(T) type; };
template<class T> struct make_`signed unsigned` {};
template<> struct make_signed<`char,signed char,short,int,long,long long`> { typedef signed `char,char,short,int,long,long long` type; };
template<> struct make_signed<unsigned `char,short,int,long,long long`> { typedef signed `` type; };
template<> struct make_unsigned<`char,signed char,short,int,long,long long`> { typedef unsigned `char,char,short,int,long,long long` type; };
template<> struct make_unsigned<unsigned `char,short,int,long,long long`> { typedef unsigned `` type; };
%alias `remove_cv remove_all_extents add_const add_volatile add_cv add_lvalue_reference add_rvalue_reference add_pointer`
%alias `decay underlying_type make_signed make_unsigned`
@20 %alias `remove_cvref type_identity`
// Only for one type twice, and for numbers.
template<class T, class U> struct __common_of_two { typedef decltype(T() + U()) type; };
template<class T> struct __common_of_two<T, T> { typedef T type; };
template<class... T> struct __common {};
template<class T, class... Rest> struct __common<T, Rest...> : __common_of_two<T, typename __common<Rest...>::type> {};
template<class T> struct __common<T> { typedef T type; };
template<class... T> struct common_type : __common<typename decay<T>::type...> {};
@14 template<class... T> using common_type_t = typename common_type<T...>::type;
template<size_t Size, size_t Alignment = 16> struct aligned_storage { struct type { __unknown_layout __bytes; }; };
@14 template<size_t Size, size_t Alignment = 16> using aligned_storage_t = typename aligned_storage<Size, Alignment>::type;

%pattern variable
@17 template<class T> constexpr bool $1_v = $1<T>::value;
%end
%pattern trait
template<class T> struct $1 : integral_constant<bool, ($2)> {};
%variable $1
%end
%pattern shape
template<class T> struct $1 : false_type {};
template<class T> struct $1<$2> : true_type {};
%variable $1
%end
%pattern unknown
template<class T> struct $1 : __unknown<T> {};
%variable $1
%end
template<class T, class U> struct is_same : false_type {};
template<class T> struct is_same<T, T> : true_type {};
%shape is_`const volatile lvalue_reference rvalue_reference reference array` ; `const T,volatile T,T &,T &&,T &,T[]`
template<class T> struct is_reference<T &&> : true_type {};
template<class T, size_t N> struct is_array<T[N]> : true_type {};
@20 %shape is_unbounded_array ; T[]
@20 %trait is_bounded_array ; is_array<T>::value && !is_unbounded_array<T>::value
// 1 for a signed integer, 2 for an unsigned one, 3 for a floating type.
template<class T> struct __number { static constexpr int value = 0; };
template<> struct __number<`signed char,short,int,long,long long`> { static constexpr int value = 1; };
template<> struct __number<`bool,unsigned char,unsigned short,unsigned,unsigned long,unsigned long long,char16_t,char32_t`> { static constexpr int value = 2; };
@20 template<> struct __number<char8_t> { static constexpr int value = 2; };
template<> struct __number<`char wchar_t`> { static constexpr int value = `__CHAR_MIN (__WCHAR)-1` < 0 ? 1 : 2; };
template<> struct __number<`float,double,long double`> { static constexpr int value = 3; };
template<class T> struct __kind : __number<typename remove_cv<T>::type> {};
template<class T> struct __pointer { static constexpr int value = 0; };
template<class T> struct __pointer<T *> { static constexpr int value = 1; };
template<class T, class C> struct __pointer<T C::*> { static constexpr int value = 2; };
%trait is_`arithmetic unsigned floating_point signed` ; __kind<T>::value `!= 0,== 2,== 3,% 2 == 1`
%trait is_integral ; is_arithmetic<T>::value && !is_floating_point<T>::value
%trait is_void ; is_same<typename remove_cv<T>::type, void>::value
@14 %trait is_null_pointer ; is_same<typename remove_cv<T>::type, decltype(nullptr)>::value
%trait is_`pointer member_pointer` ; __pointer<typename remove_cv<T>::type>::value == `1 2`
%trait is_`class union enum polymorphic abstract empty` ; __is_``(T)
@14 %trait is_final ; __is_final(T)
%trait is_fundamental ; is_arithmetic<T>::value || is_void<T>::value || is_same<const T, const decltype(nullptr)>::value
%trait is_compound ; !is_fundamental<T>::value
%trait is_scalar ; (is_fundamental<T>::value && !is_void<T>::value) || __is_enum(T) || is_pointer<T>::value || is_member_pointer<T>::value
%trait is_object ; is_scalar<T>::value || is_array<T>::value || __is_class(T) || __is_union(T)
%trait is_function ; !is_object<T>::value && !is_reference<T>::value && !is_void<T>::value
%unknown `is_member_function_pointer is_member_object_pointer has_virtual_destructor`
@17 %unknown `is_aggregate has_unique_object_representations is_swappable is_nothrow_swappable`
@11-20 %unknown is_literal_type
@23 %unknown is_scoped_enum
template<class T> struct rank : integral_constant<size_t, 0> {};
template<class T> struct rank<T[]> : integral_constant<size_t, rank<T>::value + 1> {};
template<class T, size_t N> struct rank<T[N]> : integral_constant<size_t, rank<T>::value + 1> {};
template<class T, unsigned D = 0> struct extent : integral_constant<size_t, 0> {};
template<class T, unsigned D> struct extent<T[], D> : integral_constant<size_t, D == 0 ? 0 : extent<T, D - 1>::value> {};
template<class T, size_t N, unsigned D> struct extent<T[N], D> : integral_constant<size_t, D == 0 ? N : extent<T, D - 1>::value> {};
template<class T> struct alignment_of : __unknown_size<T> {};
@17 template<class T> constexpr size_t `rank alignment_of`_v = ``<T>::value;
@17 template<class T, unsigned D = 0> constexpr size_t extent_v = extent<T, D>::value;

// CDT overlooks deleted, private and implicit members, so these are known only of scalars.
template<class T, bool Known> struct __true_if : __unknown<T> {};
template<class T> struct __true_if<T, true> : true_type {};
%pattern of-scalars
template<class T> struct $1 : __true_if<T, is_scalar<T>::value && !is_const<T>::value> {};
%variable $1
%end
%pattern operations
%of-scalars is_$1`default_constructible copy_constructible move_constructible copy_assignable move_assignable destructible`
template<class T, class... A> struct is_$1constructible : __unknown<T> {};
template<class T, class U> struct is_$1assignable : __unknown<T> {};
@17 template<class T, class... A> constexpr bool is_$1constructible_v = is_$1constructible<T, A...>::value;
@17 template<class T, class U> constexpr bool is_$1assignable_v = is_$1assignable<T, U>::value;
%end
%operations `,trivially_,nothrow_` ; -
%of-scalars is_`trivial trivially_copyable standard_layout pod`
template<class B, class D> struct is_base_of : integral_constant<bool, __is_base_of(B, D)> {};
template<class T> void __take(T);
template<class From, class To, class = void> struct __converts : false_type {};
template<class From, class To> struct __converts<From, To, decltype(__take<To>(declval<From>()))> : true_type {};
template<class T> struct __is_intricate : integral_constant<bool, __is_class(typename remove_pointer<typename __bare<T>::type>::type) || __is_union(typename __bare<T>::type) || is_void<T>::value || is_function<typename __bare<T>::type>::value || is_member_pointer<typename __bare<T>::type>::value> {};
template<class From, class To> struct is_convertible : conditional<__is_intricate<From>::value || __is_intricate<To>::value, __unknown<From>, __converts<From, To> >::type {};
@17 template<class T, class U> constexpr bool is_`same base_of convertible`_v = is_``<T, U>::value;
@20 template<class From, class To> struct is_nothrow_convertible : __unknown<From> {};
@20 template<class From, class To> constexpr bool is_nothrow_convertible_v = __unknown<From>::value;
@17 template<class... B> struct `conjunction disjunction` : `true false`_type {};
@17 template<class B, class... Rest> struct conjunction<B, Rest...> : conditional<B::value, conjunction<Rest...>, false_type>::type {};
@17 template<class B, class... Rest> struct disjunction<B, Rest...> : conditional<B::value, true_type, disjunction<Rest...> >::type {};
@17 template<class... B> constexpr bool `conjunction disjunction`_v = ``<B...>::value;
@17 %trait negation ; !T::value
template<class F, class... A> struct __result { typedef decltype(declval<F>()(declval<A>()...)) type; };
template<class R, class C, class... P, class... A> struct __result<R (C::*)(P...)`, const`, A...> { typedef R type; };
@17 template<class F, class... A> struct invoke_result : __result<F, A...> {};
@17 template<class F, class... A> using invoke_result_t = typename invoke_result<F, A...>::type;
template<class Call> struct result_of;
template<class F, class... A> struct result_of<F(A...)> : __result<F, A...> {};
%alias result_of
@17 template<class F, class... A> struct is_`invocable invocable_r nothrow_invocable nothrow_invocable_r` : __unknown<F> {};
@17 template<class F, class... A> constexpr bool is_`invocable invocable_r nothrow_invocable nothrow_invocable_r`_v = __unknown<F>::value;
@20 constexpr bool is_constant_evaluated() noexcept;
