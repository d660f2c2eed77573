// std: c++11
// form: program
// compiles: yes
#include <atomic>
#include <cstdint>
struct Pose { float x, y; };  // never: struct-padding
std::atomic<Pose> latest;  // expect: trivially-copyable
std::atomic<int> frames;  // never: trivially-copyable

std::uint32_t bits_of(float v) {
    union { float f; std::uint32_t i; } u = { v };
    if (u.f < 0) return 0;  // never: union-type-punning
    return u.i;  // expect: union-type-punning
}
