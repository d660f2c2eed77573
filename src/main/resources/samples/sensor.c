#include <stdint.h>

struct reading {
    uint8_t channel;
    double value;
    unsigned valid : 1;
    unsigned range : 3;
    union {
        uint32_t raw;
        float volts;
    };
};

struct batch {
    uint16_t count;
    struct reading readings[];
};

_Static_assert(sizeof(struct reading) > 14, "where do they go?");
