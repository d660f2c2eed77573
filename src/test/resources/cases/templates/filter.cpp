// std: c++11
// form: program
// compiles: no
#include <functional>
#include <vector>
template <class T>
std::vector<T> keep(const std::vector<T> &v, std::function<bool(T)> pred);  // expect: std-function
template <class R> R timed(std::function<R()> job);
template <class F> void run(F f);  // never: std-function
int main() {
    std::vector<int> xs{1, 2, 3};
    int min = 2;
    keep(xs, [min](int x) { return x >= min; });  // expect: lambda-does-not-deduce, lambda-capture
    auto job = [] { return 1; };
    timed(job);  // expect: lambda-does-not-deduce
    timed<int>([] { return 2; });  // never: lambda-does-not-deduce
    run([] {});  // never: lambda-does-not-deduce
}
