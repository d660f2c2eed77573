// std: c++14
// form: program
// compiles: yes
#include <initializer_list>
#include <string>
#include <utility>
#include <vector>
struct Menu {
    Menu(int rows, int cols);
    Menu(std::initializer_list<int> ids);
};
template <class T> void addAll(std::initializer_list<T> xs);
std::vector<std::string> titles(std::string a, std::string b) {
    return {std::move(a), std::move(b)};  // expect: initializer-list-copies, braced-return
}
int main() {
    Menu grid{3, 4};  // expect: initializer-list-preferred
    Menu other(3, 4);  // never: initializer-list-preferred
    std::string open = "Open", quit = "Quit";
    std::initializer_list<std::string> both = {open, quit};  // expect: initializer-list-copies // never: braced-list-deduction
    std::vector<std::string *> refs{&open, &quit};  // never: initializer-list-copies
    addAll({1, 2});  // expect: braced-list-deduction
    auto selected{0};  // expect: braced-list-deduction
}
