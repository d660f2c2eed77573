// std: c99
// form: program
// compiles: yes
#include <stdio.h>
#include <string.h>
/* segfaults on the second call but not the first */
static void reverse(char s[]) {  // expect: array-parameter-adjustment
    for (size_t i = 0, j = strlen(s) - 1; i < j; i++, j--) {  // never: comma-operator
        char c = s[i]; s[i] = s[j]; s[j] = c;
    }
}
int main(void) {
    char mine[16] = "stressed";  // expect: string-literal-type
    reverse(mine);  // expect: array-to-pointer-decay
    reverse("drawer");  // expect: string-literal-type
    puts(mine);
}
