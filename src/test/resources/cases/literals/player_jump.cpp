// std: c++11
// form: fragment
typedef float real;
struct Vec2 { real x, y; };  // never: struct-padding
Vec2 gravity();

void Player::update(real dt)
{
    real drag = 0.98;  // expect: floating-literal-type
    double elapsed = 0.5;  // never: floating-literal-type
    const Vec2 *g = &gravity();  // expect: address-of-rvalue
    const Vec2 &g2 = gravity();  // expect: temporary-lifetime
    const Vec2 &same = g2;  // never: temporary-lifetime
    int frame = int(dt * 60.0f);  // expect: functional-cast, floating-literal-type
    sprite.show(frame);
