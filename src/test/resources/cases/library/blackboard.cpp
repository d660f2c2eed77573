// std: c++17
// form: program
// compiles: yes
#include <any>
#include <bitset>
#include <optional>
#include <string>
#include <tuple>
using namespace std;
using MaybeId = optional<int>;  // expect: std-optional
auto bounds() -> tuple<int, int, string>;  // expect: multiple-return-values
int main() {
    any target = string("orc");  // expect: std-any
    bitset<4> alerts;
    if (alerts.any()) return 1;  // never: std-any
    auto &who = any_cast<string &>(target);  // expect: std-any
    std::optional<double> range = nullopt;  // expect: std-optional
    auto [lo, hi, unit] = bounds();  // expect: structured-binding
    return lo + hi + who.size() + range.value_or(0);
}
