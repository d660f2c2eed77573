#include <stdio.h>
#include <stdlib.h>

int by_value(const void *a, const void *b);

int median(int marks[7]) {
    size_t count = sizeof marks / sizeof marks[0];
    qsort(marks, count, sizeof marks[0], by_value);
    return marks[count / 2];
}

int main(void) {
    int marks[7] = {71, 64, 88, 93, 57, 80, 66};
    printf("%zu marks\n", sizeof marks / sizeof marks[0]);
    printf("median %d\n", median(marks));
}
