%header atomic @11 std
@11-20 enum memory_order { memory_order_relaxed, memory_order_consume, memory_order_acquire, memory_order_release, memory_order_acq_rel, memory_order_seq_cst };
@20 enum class memory_order : int { relaxed, consume, acquire, release, acq_rel, seq_cst };
@20 constexpr memory_order memory_order_`relaxed consume acquire release acq_rel seq_cst` = memory_order::``;
template<class T> struct __step { typedef T type; };
template<class T> struct __step<T *> { typedef ptrdiff_t type; };
template<class T> struct atomic {
private:
  T __value;
public:
  typedef T value_type;
  @11-20 atomic() noexcept = default;
  @20 constexpr atomic() noexcept;
  constexpr atomic(T) noexcept;
  %pinned
  T operator=(T) noexcept;
  operator T() const noexcept;
  @17 static constexpr bool is_always_lock_free = __unknown<T>::value;
  bool is_lock_free() const noexcept;
  T load(memory_order = memory_order_seq_cst) const noexcept;
  `void T` `store exchange`(T, memory_order = memory_order_seq_cst) noexcept;
  bool compare_exchange_`weak strong`(T &, T, memory_order = memory_order_seq_cst) noexcept;
  bool compare_exchange_`weak strong`(T &, T, memory_order, memory_order) noexcept;
  T fetch_`add sub and or xor`(typename __step<T>::type, memory_order = memory_order_seq_cst) noexcept;
  T operator`+= -= &= |= ^=`(typename __step<T>::type) noexcept;
  T operator`++ --`() noexcept;
  T operator`++ --`(int) noexcept;
  @20 void wait(T, memory_order = memory_order_seq_cst) const noexcept;
  @20 void notify_`one all`() noexcept;
};
typedef atomic<`bool,char,int,unsigned,long,unsigned long,long long,size_t,int32_t,uint32_t,int64_t,uint64_t`> atomic_`bool char int uint long ulong llong size_t int32_t uint32_t int64_t uint64_t`;
struct atomic_flag {
  %state
  atomic_flag() noexcept = default;
  %pinned
  bool test_and_set(memory_order = memory_order_seq_cst) noexcept;
  void clear(memory_order = memory_order_seq_cst) noexcept;
};
void atomic_`thread signal`_fence(memory_order) noexcept;
template<class T> T atomic_load(const atomic<T> *) noexcept;
template<class T> `void T T T` atomic_`store exchange fetch_add fetch_sub`(atomic<T> *, typename atomic<T>::value_type) noexcept;

%header atomic @11
#define ATOMIC_FLAG_INIT {}
