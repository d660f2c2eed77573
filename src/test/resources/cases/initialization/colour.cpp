// std: c++14
// form: fragment
struct Rgb { unsigned char r, g, b; };
Rgb fade(Rgb c, double k) {
    return { c.r * k, c.g * k, c.b * k };  // expect: braced-return, narrowing-conversion
}
Rgb white() {
    return Rgb{255, 255, 255};  // never: narrowing-conversion, braced-return
}
...
long long pixels = count_pixels();
int n{pixels};  // expect: narrowing-conversion
int m(pixels);  // never: narrowing-conversion
