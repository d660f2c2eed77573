// std: c++20
// form: fragment
#include "driver/spi_master.h"
typedef struct { int mosi; int miso; int clk; } bus_cfg;
template <class T> struct Tagged : T { int tag; };

extern "C" void app_main() {
    bus_cfg bus = {
        .miso = 19, .mosi = 23, .clk = 18,  // expect: designator-restrictions
    };
    bus_cfg alt = { 13, .miso = 12 };  // expect: designator-restrictions
    bus_cfg skip = { .mosi = 13, .clk = 14 };  // never: designator-restrictions
    Tagged<bus_cfg> t = { {1, 2, 3}, 7 };  // expect: aggregate-with-base
    bus_cfg all = { 1, 2, 3 };  // expect: aggregate-initialization // never: designated-initializer
    spi_bus_initialize(HSPI_HOST, &bus, 1);
}
