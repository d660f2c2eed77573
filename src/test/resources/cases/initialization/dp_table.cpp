// std: c++17
// form: fragment
#include <bits/stdc++.h>
using namespace std;
#define int long long  // expect: keyword-redefined
#define MOD 1000000007  // expect: macro-constant
#define all(v) v.begin(), v.end()  // never: keyword-redefined, macro-constant
void solve(size_t n) {
    vector<size_t> ways{n};  // expect: initializer-list-preferred
    vector<vector<char>> seen(n, vector<char>(n));  // expect: vector-size-constructor
    char dx[] = {1, 0, 300};  // expect: narrowing-conversion
    auto best = max_element(all(ways));  // expect: extreme-element
    cout << best << "\n";
}
