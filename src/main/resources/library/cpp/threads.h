%header thread @11 std
struct __thread_id { __thread_id() noexcept; private: unsigned long __value; };
bool operator`== != <`(__thread_id, __thread_id) noexcept;
template<class C, class T> basic_ostream<C, T> &operator<<(basic_ostream<C, T> &, __thread_id);
%pattern runs
%state
typedef __thread_id id;
$() noexcept;
template<class F, class... A, class = typename __if<!__same<typename __bare<F>::type, $>::value>::type> explicit $(F &&, A &&...);
%move-only
~$();
void `join detach`();
bool joinable() const noexcept;
id get_id() const noexcept;
void swap($ &) noexcept;
static unsigned hardware_concurrency() noexcept;
%end
class thread {
  %runs
};
@20 class stop_token {
  %state
  stop_token() noexcept;
  %copies
  bool stop_`requested possible`() const noexcept;
};
@20 class jthread {
  %runs
  bool request_stop() noexcept;
  stop_token get_stop_token() const noexcept;
};
namespace this_thread {}
%header thread @11 std::this_thread
thread::id get_id() noexcept;
void yield() noexcept;
template<class R, class P> void sleep_for(const chrono::duration<R, P> &);
template<class C, class D> void sleep_until(const chrono::time_point<C, D> &);

%header mutex @11 std
%pattern lockable
class $1 {
  %state
  constexpr $() noexcept;
  %pinned
  `void void bool` `lock unlock try_lock`();
%end
%pattern plain-mutex
%lockable $1
};
%end
%plain-mutex `mutex recursive_mutex`
%lockable timed_mutex
  template<class R, class P> bool try_lock_for(const chrono::duration<R, P> &);
};
struct `adopt_lock defer_lock try_to_lock`_t { explicit ``_t() = default; };
constexpr `adopt_lock defer_lock try_to_lock`_t ``{};
template<class Mutex> class lock_guard {
  %state
  explicit lock_guard(Mutex &);
  lock_guard(Mutex &, adopt_lock_t);
  %pinned
  ~lock_guard();
};
@17 template<class... Mutex> class scoped_lock {
  %state
  explicit scoped_lock(Mutex &...);
  %pinned
  ~scoped_lock();
};
%pattern movable-lock
template<class Mutex> class $1 {
  %state
  $() noexcept;
  explicit $(Mutex &);
  $(Mutex &, `adopt_lock defer_lock try_to_lock`_t);
  %move-only
  ~$();
  `void void bool` `lock unlock try_lock`();
  bool owns_lock() const noexcept;
  explicit operator bool() const noexcept;
  Mutex *release() noexcept;
};
%end
%movable-lock unique_lock
template<class A, class B, class... Rest> void lock(A &, B &, Rest &...);
struct once_flag {
  %state
  constexpr once_flag() noexcept;
  %pinned
};
template<class F, class... A> void call_once(once_flag &, F &&, A &&...);

%header shared_mutex @14 std
%movable-lock shared_lock
%lockable shared_timed_mutex
  `void void bool` `lock unlock try_lock`_shared();
};
@17 %lockable shared_mutex
  `void void bool` `lock unlock try_lock`_shared();
};

%header condition_variable @11 std
enum class cv_status { no_timeout, timeout };
class condition_variable {
  %state
  condition_variable();
  %pinned
  ~condition_variable();
  void notify_`one all`() noexcept;
  void wait(unique_lock<mutex> &);
  template<class Predicate> void wait(unique_lock<mutex> &, Predicate);
  template<class A, class B> cv_status wait_`for until`(unique_lock<mutex> &, const chrono::`duration time_point`<A, B> &);
  template<class A, class B, class Predicate> bool wait_`for until`(unique_lock<mutex> &, const chrono::`duration time_point`<A, B> &, Predicate);
};
class condition_variable_any {
  %state
  condition_variable_any();
  %pinned
  ~condition_variable_any();
  void notify_`one all`() noexcept;
  template<class Mutex> void wait(Mutex &);
  template<class Lock, class Predicate> void wait(Lock &, Predicate);
};

%header future @11 std
enum class launch { async = 1, deferred = 2 };
constexpr launch operator|(launch, launch) noexcept;
enum class future_status { ready, timeout, deferred };
%pattern awaited
%state
$() noexcept;
bool valid() const noexcept;
void wait() const;
template<class A, class B> future_status wait_`for until`(const chrono::`duration time_point`<A, B> &) const;
%end
template<class T> class shared_future;
template<class T> class future {
  %awaited
  %move-only
  ~future();
  T get();
  shared_future<T> share() noexcept;
};
template<class T> class shared_future {
  %awaited
  %copies
  shared_future(future<T> &&) noexcept;
  typename conditional<is_void<T>::value, void, typename add_lvalue_reference<const T>::type>::type get() const;
};
template<class T> class promise {
  %state
  promise();
  %move-only
  ~promise();
  future<T> get_future();
  template<class... A> void set_value(A &&...);
  void set_exception(exception_ptr);
};
template<class Signature> class packaged_task;
template<class R, class... A> class packaged_task<R(A...)> {
  %state
  packaged_task() noexcept;
  template<class F, class = typename __if<!__same<typename __bare<F>::type, packaged_task>::value>::type> explicit packaged_task(F &&);
  %move-only
  ~packaged_task();
  future<R> get_future();
  void operator()(A...);
};
template<class F, class... A> future<typename __result<F, A...>::type> async(F &&, A &&...);
template<class F, class... A> future<typename __result<F, A...>::type> async(launch, F &&, A &&...);

%header semaphore @20 std
template<ptrdiff_t Most = 2147483647> class counting_semaphore {
  %state
  explicit counting_semaphore(ptrdiff_t);
  %pinned
  `void bool` `acquire try_acquire`();
  void release(ptrdiff_t = 1);
};
typedef counting_semaphore<1> binary_semaphore;

%header latch @20 std
class latch {
  %state
  explicit latch(ptrdiff_t);
  %pinned
  void `count_down arrive_and_wait`(ptrdiff_t = 1);
  void wait() const;
};
