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
