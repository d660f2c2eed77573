// std: c++98
// form: fragment
// prints garbage in release mode only
const char* itoa2(int n, int base = 10) {  // expect: default-argument
    char buf[33];  // expect: default-initialization
    convert(n, base, buf);
    return buf;  // expect: dangling-return
}
const char* weekday(int d) {
    static char name[16];  // never: default-initialization
    lookup(d, name);
    return name;  // never: dangling-return
}
const string& title() {
    return string("untitled");  // expect: dangling-return
}
