// std: c++17
// form: program
// compiles: yes
#include <cstring>
#include <memory>
template <typename T> class Wiping : public std::allocator<T> {  // expect: allocator-rebind
public:
    void deallocate(T *p, std::size_t n) { std::memset(p, 0, n * sizeof(T)); std::allocator<T>::deallocate(p, n); }
};
template <typename T> using Base = std::allocator<T>;
template <typename T> struct Aligned : Base<T> {  // expect: allocator-rebind
    T *allocate(std::size_t n);
};
template <typename T> struct Arena {  // never: allocator-rebind
    using value_type = T;
    std::allocator<T> fallback;
};
