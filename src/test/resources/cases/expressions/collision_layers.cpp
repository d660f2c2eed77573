// std: c++17
// form: program
// compiles: no
#include <cstdint>
enum struct Layer : std::uint8_t { World = 1, Player = 2, Water = 4 };
enum Dir { North, East, South, West };
inline Layer &operator|=(Layer &a, Layer b);  // expect: enum-class-operators
bool wet(Layer mask, Dir facing, int *cell[]) {
    Dir next = Dir((facing + 1) % 4);  // expect: enum-integer-conversion
    int raw = (int)mask;  // expect: enum-integer-conversion
    if (mask == Layer::World) return false;  // never: enum-class-operators, enum-integer-conversion
    int *c = cell[raw, next];  // expect: comma-operator
    auto hit = mask & Layer::Water;  // expect: enum-class-operators
    return c != nullptr;
}
