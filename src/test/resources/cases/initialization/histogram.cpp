// std: c++17
// form: program
// compiles: yes
#include <string>
#include <vector>
using Counts = std::vector<int>;
int main() {
    Counts bins{10, 0};  // expect: initializer-list-preferred // never: vector-size-constructor
    Counts real(10, 0);  // expect: vector-size-constructor // never: initializer-list-preferred
    std::string rule{40, '-'};  // expect: initializer-list-preferred
    auto edges = {0, 10, 20};  // expect: braced-list-deduction
    auto copy = Counts{1, 2, 3};  // never: braced-list-deduction
    std::vector<std::string> labels{std::string("low"), std::string("high")};  // expect: initializer-list-copies
    Counts widths = {5, 5, 5};  // never: initializer-list-copies
    return bins.size() == real.size();
}
