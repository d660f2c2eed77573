// std: c99
// form: program
// compiles: yes
#include <stdarg.h>
#include <stdint.h>
#define DIGEST_LEN 32  // expect: macro-constant
void sha_final(uint8_t out[static DIGEST_LEN]);  // expect: static-array-parameter
static void wipe(uint8_t key[16]) { key[0] = 0; }  // never: static-array-parameter
void sha_parts(int count, ...);  // expect: variadic-function
void sha_vparts(int count, va_list ap);  // never: variadic-function

char hex_digit(unsigned n) {
    return (n & 15)["0123456789abcdef"];  // expect: subscript-commutes
}
