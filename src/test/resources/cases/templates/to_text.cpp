// std: c++14
// form: program
// compiles: yes
#include <functional>
#include <string>
#include <type_traits>
struct Cell { int x, y; };
namespace std {
template <> struct hash<Cell> {  // expect: template-specialization
    size_t operator()(Cell c) const { return c.x * 31 + c.y; }
};
}
template <class T, std::enable_if_t<std::is_enum<T>::value, int> = 0>  // expect: sfinae, type-trait
std::string text(T e);
template <class T>
auto text(const T &v) -> decltype(v.str(), std::string());  // expect: sfinae, decltype
template <class T> std::string text(T *p);  // never: template-specialization, sfinae
