// std: c++17
// form: fragment
#define private public  // expect: keyword-redefined
#define PRIVATE static  // never: keyword-redefined
#include "renderer.h"
#define CAT2(a, b) a##b
#define CAT(a, b) CAT2(a, b)  // never: stringify-and-paste
#define PROFILE() ScopeTimer CAT(timer_, __LINE__)  // expect: counter-macro
enum { kShadowPass = __COUNTER__, kMainPass = __COUNTER__ };  // expect: counter-macro

void Renderer::frame() {
    PROFILE();
    puts("__COUNTER__ is not standard");  // never: counter-macro
}
