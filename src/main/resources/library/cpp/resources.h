%header memory_resource @17 std
namespace pmr {}
%header memory_resource @17 std::pmr
class memory_resource {
public:
  virtual ~memory_resource();
  void *allocate(size_t, size_t = 16);
  void deallocate(void *, size_t, size_t = 16);
  bool is_equal(const memory_resource &) const noexcept;
private:
  virtual void *do_allocate(size_t, size_t) = 0;
  virtual void do_deallocate(void *, size_t, size_t) = 0;
  virtual bool do_is_equal(const memory_resource &) const noexcept = 0;
};
memory_resource *`new_delete_resource null_memory_resource get_default_resource`() noexcept;
memory_resource *set_default_resource(memory_resource *) noexcept;
class monotonic_buffer_resource : public memory_resource {
public:
  monotonic_buffer_resource();
  explicit monotonic_buffer_resource(`size_t,memory_resource *`);
  monotonic_buffer_resource(size_t, memory_resource *);
  monotonic_buffer_resource(void *, size_t);
  monotonic_buffer_resource(void *, size_t, memory_resource *);
  monotonic_buffer_resource(const monotonic_buffer_resource &) = delete;
  void release();
protected:
  virtual void *do_allocate(size_t, size_t);
  virtual void do_deallocate(void *, size_t, size_t);
  virtual bool do_is_equal(const memory_resource &) const noexcept;
};
@20 template<class T = byte> class polymorphic_allocator;
template<class T> class polymorphic_allocator {
  memory_resource *__resource;
public:
  typedef T value_type;
  polymorphic_allocator() noexcept;
  polymorphic_allocator(memory_resource *);
  polymorphic_allocator(const polymorphic_allocator &) = default;
  template<class U> polymorphic_allocator(const polymorphic_allocator<U> &) noexcept;
  T *allocate(size_t);
  void deallocate(T *, size_t);
  memory_resource *resource() const;
};
%header vector @17 std::pmr
template<class T> using vector = std::vector<T, polymorphic_allocator<T> >;
%header string @17 std::pmr
typedef std::basic_string<char, char_traits<char>, polymorphic_allocator<char> > string;
