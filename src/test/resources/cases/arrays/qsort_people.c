// std: c11
// form: program
// compiles: yes
#include <stdlib.h>
struct person { char name[12]; int age; };  // never: struct-padding, struct-hack
static int by_age(const void *a, const void *b) {
    return ((const struct person *)a)->age - ((const struct person *)b)->age;  // never: compound-literal, incompatible-pointer
}
int youngest(void) {
    struct person team[] = { {"Ana", 31}, {"Bo"} };  // expect: aggregate-initialization, partial-initialization // never: brace-elision
    qsort(team, sizeof team / sizeof(*team), sizeof team[0], by_age);  // expect: array-length-idiom, function-to-pointer-decay, array-to-pointer-decay
    return team[0].age;  // never: array-to-pointer-decay
}
