// std: c23
// form: fragment
#include "dsp.h"
static const short taps[] = { 1, 4, 6, 4, 1 };
enum { NTAPS = sizeof(taps) / sizeof(taps[0]) };  // expect: array-length-idiom
const char **modes = { "low", "high", "band" };  // expect: braced-list-to-pointer
const char *units[] = { "Hz", "kHz" };  // never: braced-list-to-pointer
int fir(size_t n, const short x[static const n]);  // expect: static-array-parameter
void dsp_log(...);  // expect: variadic-function

const short *coeffs(void) {
    return taps;  // expect: array-to-pointer-decay // never: dangling-return
}
int centre(void) { return 2[taps]; }  // expect: subscript-commutes
int edge(void) { return taps[0]; }  // never: subscript-commutes
