// std: c99
// form: program
// compiles: yes
#include <stdio.h>
static int ascending(int a, int b) { return a > b; }

void bubble(int v[], int cmp(int, int)) {  // expect: array-parameter-adjustment, function-parameter-adjustment
    int n = sizeof(v) / sizeof(v[0]);  // expect: sizeof-array-parameter // never: array-length-idiom
    for (int i = 0, j = 1; j < n; i++, j++)  // never: comma-operator
        if (cmp(v[i], v[j])) { int t = v[i]; v[i] = v[j]; v[j] = t; }
}
int main(void) {
    int marks[] = { 71, 45, 90, 62 };
    bubble(marks, ascending);  // expect: array-to-pointer-decay, function-to-pointer-decay
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++)  // expect: array-length-idiom
        printf("%d ", marks[i]);  // never: array-to-pointer-decay, subscript-commutes
}
