// std: c++17
// form: fragment
template <class T, class = void> struct has_size : std::false_type {};  // never: template-specialization
template <class T>
struct has_size<T, std::void_t<decltype(std::declval<T>().size())>> : std::true_type {};  // expect: sfinae, template-specialization

template <class T>
typename std::enable_if<std::is_integral<T>::value>::type write(Archive &ar, T v);  // expect: sfinae, type-trait

template <class... T> constexpr bool all_sized = (has_size<T>::value && ...);  // expect: fold-expression, constexpr-variable
template <class T> void read(Archive &ar, T &v);  // never: sfinae
template <> void read<bool>(Archive &ar, bool &v);  // expect: template-specialization
