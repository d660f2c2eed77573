// std: c++11
// form: program
// compiles: no
namespace maths {
int clamp01(int v);
float clamp01(float v);
}
struct Meters { explicit Meters(double v); };
void walk(Meters m);
int main() {
    using maths::clamp01;
    float a = clamp01(0.5);  // expect: overload-resolution
    walk(Meters(3.0));  // never: converting-constructor, overload-resolution, functional-cast
    decltype((a)) same = a;  // expect: decltype
    return sizeof(same);  // never: decltype
}
