// std: c++11
// form: fragment
// allocate() is never called, why?
template <class T>
struct Counting : std::allocator<T> {  // expect: allocator-rebind
    T *allocate(size_t n) { bytes += n; return std::allocator<T>::allocate(n); }
};
class DmaAlloc : public allocator<char> {  // expect: allocator-rebind
public:
    char *allocate(size_t n) { return (char *)dma_malloc(n); }
};
template <class T>
struct Fixed : std::allocator<T> {  // never: allocator-rebind
    template <class U> struct rebind { typedef Fixed<U> other; };
};
