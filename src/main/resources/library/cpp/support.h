%header initializer_list @11 std
template<class T> class initializer_list {
  const T *__first;
  size_t __length;
public:
  typedef T value_type;
  typedef const T &`reference const_reference`;
  typedef const T *`iterator const_iterator`;
  typedef size_t size_type;
  constexpr initializer_list() noexcept;
  constexpr size_t size() const noexcept;
  constexpr const T *`begin end`() const noexcept;
};

%header cstddef @17 std
enum class byte : unsigned char {};
template<class I> constexpr I to_integer(byte) noexcept;
constexpr byte operator`| & ^`(byte, byte) noexcept;
constexpr byte &operator`|= &= ^=`(byte &, byte) noexcept;
constexpr byte operator~(byte) noexcept;
template<class I> constexpr byte operator`<< >>`(byte, I) noexcept;

%header exception @98 std
class exception {
public:
  exception() noexcept;
  exception(const exception &) noexcept;
  exception &operator=(const exception &) noexcept;
  virtual ~exception();
  virtual const char *what() const noexcept;
};
%pattern plain-exception
class $1 : public $2 {
public:
  const char *what() const noexcept override;
};
%end
%plain-exception bad_exception ; exception
__attribute__((noreturn)) void terminate() noexcept;
typedef void (*terminate_handler)();
terminate_handler set_terminate(terminate_handler) noexcept;
bool uncaught_exception() noexcept;
@17 int uncaught_exceptions() noexcept;
@11 class exception_ptr {
  %state
  exception_ptr() noexcept;
  exception_ptr(decltype(nullptr)) noexcept;
  %copies
  explicit operator bool() const noexcept;
};
@11 bool operator`== !=`(const exception_ptr &, const exception_ptr &) noexcept;
@11 exception_ptr current_exception() noexcept;
@11 __attribute__((noreturn)) void rethrow_exception(exception_ptr);
@11 template<class E> exception_ptr make_exception_ptr(E) noexcept;
@11 class nested_exception {
  %state
  nested_exception() noexcept;
  virtual ~nested_exception();
  exception_ptr nested_ptr() const noexcept;
  __attribute__((noreturn)) void rethrow_nested() const;
};
template<class E> __attribute__((noreturn)) void throw_with_nested(E &&);
@11 template<class E> void rethrow_if_nested(const E &);

%header new @98 std
%plain-exception bad_alloc ; exception
@11 %plain-exception bad_array_new_length ; bad_alloc
struct nothrow_t { explicit nothrow_t() = default; };
extern const nothrow_t nothrow;
@17 enum class align_val_t : size_t {};
@20 struct destroying_delete_t { explicit destroying_delete_t() = default; };
typedef void (*new_handler)();
new_handler set_new_handler(new_handler) noexcept;
@17 template<class T> constexpr T *launder(T *) noexcept;
@17 constexpr size_t hardware_`destructive constructive`_interference_size = __unknown_size<int>::value;

%header new @98
void *operator `new new[]`(size_t, void *) noexcept;
+ void *operator `new new[]`(size_t, const std::nothrow_t &) noexcept;
@17 + void *operator `new new[]`(size_t, std::align_val_t);

%header typeinfo @98 std
class type_info {
  %state
  %pinned
  virtual ~type_info();
  const char *name() const noexcept;
  bool `before operator== operator!=`(const type_info &) const noexcept;
  @11 size_t hash_code() const noexcept;
};
%plain-exception `bad_cast bad_typeid` ; exception

%header typeindex @11 std
class type_index {
  %state
  type_index(const type_info &) noexcept;
  const char *name() const noexcept;
  size_t hash_code() const noexcept;
  bool operator`== != < > <= >=`(const type_index &) const noexcept;
};

%header compare @20 std
struct __zero { constexpr __zero(__zero *); };
%pattern ordering
class $1 {
  signed char __value;
  constexpr explicit $(signed char);
public:
  static const $ $2;
  constexpr bool operator`== != < > <= >=`(__zero) const noexcept;
  constexpr bool operator`== !=`($) const noexcept;
%end
%ordering partial_ordering ; less
  static const partial_ordering `equivalent greater unordered`;
};
%ordering weak_ordering ; less
  static const weak_ordering `equivalent greater`;
  constexpr operator partial_ordering() const noexcept;
};
%ordering strong_ordering ; less
  static const strong_ordering `equal equivalent greater`;
  constexpr operator `partial weak`_ordering() const noexcept;
};
struct compare_three_way { template<class T, class U> constexpr typename T::__unknown_result operator()(const T &, const U &) const; };
constexpr bool is_`eq neq lt lteq gt gteq`(partial_ordering) noexcept;

%header source_location @20 std
struct source_location {
  %state
  constexpr source_location() noexcept;
  static constexpr source_location current() noexcept;
  constexpr uint_least32_t `line column`() const noexcept;
  constexpr const char *`file_name function_name`() const noexcept;
};

%header coroutine @20 std
template<class R, class... A> struct coroutine_traits { typedef typename R::promise_type promise_type; };
template<class Promise = void> struct coroutine_handle;
%pattern handle
%state
constexpr coroutine_handle() noexcept;
constexpr coroutine_handle(decltype(nullptr)) noexcept;
coroutine_handle &operator=(decltype(nullptr)) noexcept;
static constexpr coroutine_handle from_address(void *) noexcept;
constexpr void *address() const noexcept;
constexpr explicit operator bool() const noexcept;
bool done() const noexcept;
void `resume destroy operator()`() const;
%end
template<> struct coroutine_handle<void> {
  %handle
};
template<class Promise> struct coroutine_handle {
  %handle
  static coroutine_handle from_promise(Promise &);
  Promise &promise() const;
  constexpr operator coroutine_handle<>() const noexcept;
};
constexpr bool operator`== !=`(coroutine_handle<>, coroutine_handle<>) noexcept;
struct noop_coroutine_promise {};
typedef coroutine_handle<noop_coroutine_promise> noop_coroutine_handle;
noop_coroutine_handle noop_coroutine() noexcept;
struct suspend_`always never` { constexpr bool await_ready() const noexcept; constexpr void await_suspend(coroutine_handle<>) const noexcept; constexpr void await_resume() const noexcept; };
