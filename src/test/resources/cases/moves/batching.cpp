// std: c++17
// form: program
// compiles: yes
#include <memory>
#include <utility>
#include <vector>
void track(int value, std::unique_ptr<int> owner);
int main() {
    std::vector<std::vector<int>> batches;
    std::vector<int> cur{1, 2, 3};
    batches.emplace_back(std::move(cur));  // expect: emplace-or-push
    int last = cur.back();  // expect: use-after-move
    for (const auto b : batches) last += b.size();  // expect: range-for-copy
    for (auto &&b : batches) b.clear();  // never: range-for-copy
    auto p = std::make_unique<int>(last);
    track(*p, std::move(p));  // expect: use-after-move, argument-evaluation-order
    p = std::make_unique<int>(0);
    return *p;  // never: use-after-move
}
