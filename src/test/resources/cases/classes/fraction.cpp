// std: c++17
// form: program
// compiles: yes
struct Fraction {
    int num, den;
    Fraction(int n, int d) {
        this->num = n;  // expect: assignment-in-constructor-body
        den = d;
    }
    Fraction(int whole) : Fraction{whole, 1} {}  // expect: delegating-constructor
    operator double() const { return 1.0 * num / den; }  // expect: conversion-operator
    Fraction operator-() const { return Fraction(-num, den); }  // never: conversion-operator
};
void show(const Fraction &f);
int main() {
    show(3);  // expect: converting-constructor
    Fraction half(1, 2);  // never: converting-constructor, copy-initialization
    Fraction two = 2;  // expect: converting-constructor, copy-initialization
    double d = half;  // expect: conversion-operator
    return d > two.num;
}
