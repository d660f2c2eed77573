// std: c11
// form: program
// compiles: yes
#include <stdio.h>
#define GREETING "ready"  // never: macro-constant
typedef struct { int x, y; } Point;
void line_to(Point p);

int main(void) {
    char status[] = GREETING;  // expect: string-literal-type
    FILE *log = NULL;  // expect: null-pointer-constant
    line_to((Point){ .x = 3, .y = 4 });  // expect: compound-literal, designated-initializer // never: pass-by-value
    Point home = { 0, 0 };  // expect: aggregate-initialization // never: compound-literal, null-pointer-constant, partial-initialization
    line_to(home);
    fputs(status, log ? log : stdout);
}
