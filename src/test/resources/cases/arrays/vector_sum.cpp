// std: c++98
// form: program
// compiles: no
#include <iostream>
typedef int &IntRef;
int &larger(int a, int b) {
    int best = a > b ? a : b;  // never: conditional-common-type
    return (best);  // expect: dangling-return
}
int &first(int *v) { return v[0]; }  // never: dangling-return
int main() {
    int u[2] = {1, 2}, v[2] = {3, 4};  // never: declarator-binding
    int *w = u + v;  // expect: array-not-assignable
    double *weights = {0.5, 0.25};  // expect: braced-list-to-pointer
    IntRef total;  // expect: reference-must-bind
    std::cout << &u << '\n';  // expect: address-of-array
}
