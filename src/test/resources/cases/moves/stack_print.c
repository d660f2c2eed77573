// std: c89
// form: program
// compiles: yes
#include <stdio.h>
int main(void)
{
    int i = 0, a, b;
    int grid[3][3] = {{0}};
    printf("%d %d\n", i++, i++);  // expect: argument-evaluation-order
    a = b = 1;  // expect: chained-assignment
    printf("%d %d\n", a++, b++);  // never: argument-evaluation-order, comma-operator
    a = b == 1;  // never: chained-assignment
    printf("%p\n", (void *)grid[a, b]);  // expect: comma-operator
    return 0;
}
