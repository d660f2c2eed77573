// std: c11
// form: program
// compiles: yes
#include <stdbool.h>
#include <stdint.h>
#define ID_BITS 11
struct can_frame {
    unsigned id : ID_BITS;  // expect: bit-field
    bool rtr : 1;  // expect: bit-field
    union {  // expect: anonymous-struct-or-union
        uint8_t bytes[8];  // never: bit-field, struct-hack
        uint64_t all;
    };
};
union probe { uint16_t half; uint8_t b[2]; };  // never: anonymous-struct-or-union, struct-padding
bool little_endian(void) {
    union probe p = { .half = 1 };
    return p.b[0] == 1;  // expect: union-type-punning
}
