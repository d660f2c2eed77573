// std: c++11
// form: program
// compiles: yes
#include <utility>
#include <vector>
struct Mat { std::vector<double> cells; Mat &operator+=(const Mat &); };
Mat operator+(Mat lhs, const Mat &rhs) {
    lhs += rhs;  // never: pass-by-value
    return lhs;  // expect: implicit-move-on-return // never: named-return-value
}
Mat identity() {
    Mat m;
    m.cells.assign(9, 0.0);  // never: vector-from-range
    return m;  // expect: named-return-value
}
const Mat zero() { return Mat(); }  // expect: move-from-const
Mat twice(const Mat &a) { Mat r = a + a; return std::move(r); }  // expect: pessimizing-move, guaranteed-copy-elision
Mat same(const Mat &a) { return a; }  // never: implicit-move-on-return, named-return-value, guaranteed-copy-elision
