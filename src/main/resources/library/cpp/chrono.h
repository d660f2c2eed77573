%header ratio @11 std
template<intmax_t A, intmax_t B> struct __divisor { static constexpr intmax_t value = __divisor<B, A % B>::value; };
template<intmax_t A> struct __divisor<A, 0> { static constexpr intmax_t value = A < 0 ? -A : A; };
template<intmax_t N, intmax_t D = 1> struct ratio {
  static constexpr intmax_t num = (D < 0 ? -N : N) / __divisor<N, D>::value;
  static constexpr intmax_t den = (D < 0 ? -D : D) / __divisor<N, D>::value;
};
typedef ratio<1, `1000000000000 1000000000 1000000 1000 100 10`> `pico nano micro milli centi deci`;
typedef ratio<`1000 1000000 1000000000`> `kilo mega giga`;

%header chrono @11 std
namespace chrono {}

%header chrono @11 std::chrono
template<class Rep, class Period = ratio<1> > class duration {
  Rep __count;
public:
  typedef `Rep Period` `rep period`;
  duration() = default;
  template<class R> constexpr explicit duration(const R &);
  template<class R, class P> constexpr duration(const duration<R, P> &);
  constexpr Rep count() const;
  static constexpr duration `zero min max`() noexcept;
  duration &operator`+= -=`(const duration &);
  duration &operator`*= /=`(const Rep &);
  constexpr duration operator-() const;
};
typedef duration<int64_t, `nano micro milli ratio<1> ratio<60> ratio<3600>`> `nanoseconds microseconds milliseconds seconds minutes hours`;
@20 typedef duration<int64_t, ratio<`86400 604800 2629746 31556952`> > `days weeks months years`;
template<class A, class B> struct __finer {};
template<class R, class P, class S, class Q> struct __finer<duration<R, P>, duration<S, Q> > { typedef duration<decltype(R() + S()), ratio<__divisor<P::num, Q::num>::value, P::den / __divisor<P::den, Q::den>::value * Q::den> > type; };
template<class R, class P, class S, class Q> constexpr typename __finer<duration<R, P>, duration<S, Q> >::type operator`+ - %`(const duration<R, P> &, const duration<S, Q> &);
template<class R, class P, class S> constexpr duration<decltype(R() * typename __if<is_arithmetic<S>::value, S>::type()), P> operator`* /`(const duration<R, P> &, const S &);
template<class R, class P, class S> constexpr duration<decltype(R() * typename __if<is_arithmetic<S>::value, S>::type()), P> operator*(const S &, const duration<R, P> &);
template<class R, class P, class S, class Q> constexpr decltype(R() + S()) operator/(const duration<R, P> &, const duration<S, Q> &);
%ordered template<class R, class P, class S, class Q> constexpr ; const duration<R, P> & ; const duration<S, Q> &
@20 template<class C, class T, class R, class P> basic_ostream<C, T> &operator<<(basic_ostream<C, T> &, const duration<R, P> &);
template<class To, class R, class P> constexpr To duration_cast(const duration<R, P> &);
@17 template<class To, class R, class P> constexpr To `floor ceil round`(const duration<R, P> &);
template<class Clock, class Duration = typename Clock::duration> class time_point {
  Duration __since_epoch;
public:
  typedef `Clock Duration` `clock duration`;
  constexpr time_point();
  constexpr explicit time_point(const Duration &);
  template<class D> constexpr time_point(const time_point<Clock, D> &);
  constexpr Duration time_since_epoch() const;
  time_point &operator`+= -=`(const Duration &);
  static constexpr time_point `min max`() noexcept;
};
template<class C, class D, class R, class P> constexpr time_point<C, typename __finer<D, duration<R, P> >::type> operator`+ -`(const time_point<C, D> &, const duration<R, P> &);
template<class C, class D, class E> constexpr typename __finer<D, E>::type operator-(const time_point<C, D> &, const time_point<C, E> &);
%ordered template<class C, class D, class E> constexpr ; const time_point<C, D> & ; const time_point<C, E> &
template<class To, class C, class D> constexpr time_point<C, To> time_point_cast(const time_point<C, D> &);
%pattern clock
typedef nanoseconds duration;
typedef `int64_t nano` `rep period`;
typedef chrono::time_point<$, nanoseconds> time_point;
static constexpr bool is_steady = $1;
static time_point now() noexcept;
%end
struct system_clock {
  %clock false
  static time_t to_time_t(const time_point &) noexcept;
  static time_point from_time_t(time_t) noexcept;
};
struct steady_clock {
  %clock true
};
typedef system_clock high_resolution_clock;

%header chrono @14 std::literals
inline namespace chrono_literals {}
%header chrono @14 std::literals::chrono_literals
constexpr chrono::`hours minutes seconds milliseconds microseconds nanoseconds` operator""`h min s ms us ns`(unsigned long long);
constexpr chrono::duration<long double, `ratio<3600> ratio<60> ratio<1> milli micro nano`> operator""`h min s ms us ns`(long double);
