// std: c++14
// form: fragment
using Handler = void(int);
void on_tick(int ms);
void attach(int irq, Handler h);  // expect: function-parameter-adjustment
void detach(int irq, Handler *h);  // never: function-parameter-adjustment
Handler current(int irq);  // expect: cannot-return-array-or-function
void trace(const char *fmt, ...) __attribute__((format(printf, 1, 2)));  // expect: variadic-function
void plot(const float *samples);

void setup() {
  auto cb = &on_tick;  // expect: function-to-pointer-decay, auto-deduction
  on_tick(0);  // never: function-to-pointer-decay, null-pointer-constant
  double raw[4] = {0.1, 0.2};  // expect: partial-initialization
  plot(raw);  // expect: incompatible-pointer
  plot({1.0f, 2.0f, 3.0f});  // expect: braced-list-to-pointer
}
