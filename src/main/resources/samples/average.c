#include <stdio.h>

double average(int marks[30]) {
    int count = sizeof marks / sizeof marks[0];
    double total = 0;
    for (int i = 0; i < count; i++)
        total += marks[i];
    return total / count;
}

int main(void) {
    int marks[30] = {71, 64, 88, 93, 57};
    printf("%zu marks\n", sizeof marks / sizeof marks[0]);
    printf("average %.1f\n", average(marks));
}
