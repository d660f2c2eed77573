// std: c++17
// form: program
// compiles: yes
#include <iostream>
#include <string>
#include <variant>
using Token = std::variant<int, std::string>;
struct Node { void visit(int depth); };
int main() {
    Token pad(std::in_place_type<std::string>, 4, ' ');  // expect: variant-in-place
    Token num = 7;  // never: variant-in-place
    num.emplace<1>("hello", 2);  // expect: variant-in-place
    std::visit([](const auto &v) { std::cout << v; }, pad);  // expect: variant-visitation
    Node root;
    root.visit(0);  // never: variant-visitation
}
