// std: c++20
// form: program
// compiles: yes
#include <algorithm>
#include <tuple>
#include <vector>
struct Run { int score, secs; };
Run best(const std::vector<Run> &runs) {  // never: multiple-return-values
    auto top = std::ranges::max_element(runs, {}, &Run::score);  // expect: extreme-element
    auto [score, secs]{*top};  // expect: structured-binding
    return {std::max(score, 0), secs};  // expect: braced-return // never: extreme-element
}
bool faster(const Run &a, const Run &b) {
    return std::tie(a.secs, b.score) < std::tie(b.secs, a.score);  // expect: multiple-return-values
}
