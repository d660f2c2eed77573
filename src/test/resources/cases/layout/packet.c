// std: c99
// form: program
// compiles: yes
#include <stdint.h>
#include <stdlib.h>
struct packet {  // expect: struct-padding
    uint8_t type;
    uint32_t len;
    uint8_t body[];  // expect: flexible-array-member // never: zero-length-array, struct-hack
};
struct old_packet {
    uint32_t len;
    uint8_t body[1];  // expect: struct-hack // never: flexible-array-member
};
struct packet *packet_new(uint32_t n) { return malloc(sizeof(struct packet) + n); }
