// std: c17
// form: program
// compiles: yes
#include <stdio.h>
#include <string.h>
#define LEN(a) (sizeof (a) / sizeof *(a))
void clear(char name[64], char *alias) {  // expect: array-parameter-adjustment
    memset(name, 0, sizeof(name));  // expect: sizeof-array-parameter
    memset(alias, 0, sizeof(alias));  // never: sizeof-array-parameter, array-to-pointer-decay
}
size_t count(const long ids[static 1]) {  // expect: static-array-parameter
    return LEN(ids);  // expect: sizeof-array-parameter // never: array-length-idiom
}
int main(void) {
    char user[64];
    long ids[] = {4, 8, 15};
    char *cursor = (user);  // expect: array-to-pointer-decay
    clear(cursor, cursor);
    printf("%zu\n", sizeof(ids) / sizeof(long));  // expect: array-length-idiom // never: array-to-pointer-decay
}
