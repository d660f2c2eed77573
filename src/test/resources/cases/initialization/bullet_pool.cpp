// std: c++17
// form: fragment
#include "Bullet.h"
Bullet* Pool::spawn(float x, float y) {
    const int slot = [&] {  // expect: lambda-capture
        for (int i = 0; i < capacity; ++i) if (!alive[i]) return i;
        return -1;
    }();  // expect: immediately-invoked-lambda
    auto spare = [] { return 0; };  // never: immediately-invoked-lambda, lambda-capture
    if (slot < 0)
        return new (std::nothrow) Bullet(x, y);  // never: placement-new
    return new (storage + slot * sizeof(Bullet)) Bullet(x, y);  // expect: placement-new
}
