// std: c++98
// form: program
// compiles: yes
#include <cstring>
class Str {
    char *buf;
public:
    Str(const char *s) {
        buf = new char[std::strlen(s) + 1];  // expect: assignment-in-constructor-body
        std::strcpy(buf, s);
    }
    ~Str() { delete buf; }  // expect: rule-of-three, allocation-mismatch
    operator const char *() const { return buf; }  // expect: conversion-operator
};
Str greeting() { return "hi"; }  // expect: converting-constructor
void show(Str s);
int main() {
    Str a("abc");  // never: converting-constructor, discarded-temporary
    show(a);  // expect: pass-by-value
    show("def");  // expect: converting-constructor
    return std::strlen(a);  // expect: conversion-operator
}
