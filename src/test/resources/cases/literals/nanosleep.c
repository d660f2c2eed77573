// std: c11
// form: fragment
#define VEC(x, y) ((struct vec){ (x), (y) })
struct vec { float x, y; };
static int *defaults = (int[]){ 9600, 8, 1 };  // expect: compound-literal // never: braced-list-to-pointer
int next_id(void);

void poll_sensor(void) {
    nanosleep(&(struct timespec){ .tv_nsec = 5000 }, NULL);  // expect: compound-literal // never: address-of-rvalue
    float volts = adc_read();
    if (volts > 3.3)  // expect: floating-literal-type
        queue_send(q, &(next_id()));  // expect: address-of-rvalue
    int whole = (int)(volts);  // never: compound-literal, functional-cast
}
