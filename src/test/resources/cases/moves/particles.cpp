// std: c++20
// form: program
// compiles: yes
#include <string>
#include <unordered_map>
#include <vector>
struct Spark { Spark(int life); std::string tag; };
using Sparks = std::vector<Spark>;
Sparks with_extra(Sparks all, const std::unordered_map<int, int> &lives) {
    for (std::pair<int, int> const &kv : lives)  // expect: range-for-hidden-conversion
        all.emplace_back(kv.second);  // expect: emplace-or-push
    all.push_back(Spark(3));  // expect: emplace-or-push
    Spark last(9);
    all.push_back(last);  // never: emplace-or-push
    for (Spark s : all) s.tag = "hot";  // expect: range-for-copy
    return (all);  // expect: implicit-move-on-return
}
Spark fresh() { return Spark{1}; }  // expect: guaranteed-copy-elision // never: named-return-value
Sparks none() { auto v = Sparks(); v.reserve(8); return v; }  // expect: named-return-value
