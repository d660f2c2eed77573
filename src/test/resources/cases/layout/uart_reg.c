// std: c11
// form: fragment
#include "stm32f4xx.h"
typedef union {
    struct {  // expect: anonymous-struct-or-union
        uint32_t enable : 1;  // expect: bit-field
        uint32_t parity : 2;
        uint32_t : 29;
    };
    uint32_t word;
} ctrl_t;

void uart_on(void) {
    ctrl_t c;
    c.word = USART2->CR1;  // never: union-type-punning
    if (c.enable) return;  // expect: union-type-punning
    USART2->CR1 |= fast ? 1 : 2;  // never: bit-field
}
