// std: c++17
// form: program
// compiles: yes
double square(double x) { return x * x; }
double integrate(double (f)(double), double a, double b, int steps = 1000);  // expect: function-parameter-adjustment, default-argument
double derive(double (&f)(double), double x);  // never: function-parameter-adjustment, default-argument
template <class T> void each(T *first, void visit(T &));  // expect: function-parameter-adjustment
int main(int argc, char *argv[]) {  // expect: array-parameter-adjustment
    double (*table[])(double) = { square };  // expect: function-to-pointer-decay
    double y = (*square)(2);  // expect: function-to-pointer-decay
    y += derive(square, 1);  // never: function-to-pointer-decay
    return y > table[0](argc);
}
