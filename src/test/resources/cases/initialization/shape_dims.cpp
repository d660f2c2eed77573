// std: c++14
// form: fragment
template <size_t N> struct Shape { };
typedef std::initializer_list<int> Dims;

auto make_shape(Dims dims) {
    constexpr size_t rank = dims.size();  // expect: initializer-list-size, constexpr-variable
    const size_t n = dims.size();  // never: initializer-list-size, constexpr-variable
    int *strides = new int[n]{1};  // expect: array-new-initialization
    ...
    return Shape<dims.size()>();  // expect: initializer-list-size
}
