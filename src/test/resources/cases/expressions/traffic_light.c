// std: c17
// form: fragment
typedef enum { RED, AMBER, GREEN } light_t;
static light_t state = RED;

void TIM2_IRQHandler(void)
{
    int raw = read_switches();
    state = (light_t)raw;  // expect: enum-integer-conversion
    unsigned wait = 30;
    long left = raw ? wait : -1;  // expect: conditional-common-type
    while (raw = read_switches(), raw > 2)  // expect: comma-operator
        __NOP();  // never: reserved-identifier
