// std: c++11
// form: fragment
const int notes[] = {262, 294, 330, 349};
void isr();

void play(const int tune[], int tempo = 120) {  // expect: array-parameter-adjustment, default-argument
  for (int i = 0; i < sizeof(tune) / 2; i++)  // expect: sizeof-array-parameter
    tone(8, tune[i], 60000 / tempo);
}
void setup() {
  void (*vector)() = isr;  // expect: function-to-pointer-decay
  auto &song = notes;  // never: array-to-pointer-decay
  play(song);  // expect: array-to-pointer-decay
  Serial.println(sizeof song / sizeof song[0]);  // expect: array-length-idiom
}
