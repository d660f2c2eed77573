// std: c99
// form: program
// compiles: yes
#include <stdio.h>
#define ERRORS(X) X(OK) X(TIMEOUT) X(CRC)  // expect: x-macro
#define AS_ENUM(n) ERR_##n,  // expect: stringify-and-paste
#define AS_TEXT(n) #n,
enum err { ERRORS(AS_ENUM) };
static const char *const text[] = { ERRORS(AS_TEXT) };
#define LOG(fmt, ...) fprintf(stderr, fmt "\n", __VA_ARGS__)  // expect: variadic-macro // never: x-macro, variadic-function
#define PROMPT "# wait..."  // never: stringify-and-paste, variadic-macro
void report(enum err e) { LOG("%s", text[e]); }
