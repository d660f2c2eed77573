// std: c++17
// form: fragment
using namespace std;
using Weight = variant<int, double>;
typedef pair<int, int> Edge;
Edge heaviest(const Graph &g);  // expect: multiple-return-values
int degree(const Edge &e);  // never: multiple-return-values

double asDouble(const Weight &w, Graph &g, set<int> &seen) {
    if (auto [pos, fresh] = seen.insert(1); fresh)  // expect: structured-binding
        g.visit(*pos);  // never: variant-visitation
    auto cost = g.costs[0];  // never: structured-binding
    return visit([](auto v) -> double { return v; }, w);  // expect: variant-visitation
}
