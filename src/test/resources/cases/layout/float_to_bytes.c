// std: c99
// form: fragment
typedef union { float value; unsigned char raw[4]; } fbytes;

void send_temp(float celsius) {
    fbytes fb;
    fb.value = celsius * 1.8 + 32;  // expect: floating-literal-type // never: union-type-punning
    for (int i = 0; i < 4; i++)
        Wire_write(fb.raw[i]);  // expect: union-type-punning
    ...
