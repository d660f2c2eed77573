// std: c++17
// form: fragment
using namespace std::chrono_literals;
template <class T> void post(T arg);
auto timeout = 250ms;  // expect: user-defined-literal
auto header = sizeof("RIFF") - 1;  // expect: string-literal-type
long double eps = 1e-12L;  // expect: floating-literal-type // never: user-defined-literal
int mask = 0x1f;  // never: floating-literal-type
post(NULL);  // expect: null-pointer-constant
post(nullptr);  // never: null-pointer-constant
std::this_thread::sleep_for(timeout);
