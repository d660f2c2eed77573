// std: c++11
// form: fragment
#include <Arduino.h>
struct Pin { explicit Pin(int n); };
class Motor {
    Pin pwm;
    int &ticks;
public:
    Motor() {}  // expect: missing-default-constructor, reference-must-bind
};
class Pid {
    int history[4];
    int gain, error;
    const int limit;  // expect: const-member
public:
    Pid(int g) : history(), gain(g), limit(gain * 2) {}  // expect: member-array-initialization, uninitialized-member // never: member-initialization-order, initializer-reads-later-member
    void step(int in) { int error = in - history[0]; analogWrite(9, error * gain); }  // expect: shadowed-member
};
