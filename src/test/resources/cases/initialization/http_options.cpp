// std: c++20
// form: program
// compiles: yes
#include <array>
#include <string>
struct Options { std::string host; int port = 80; bool tls; };  // expect: default-member-initializer
struct Proxy : Options { int hops; };
void connect(const Options &o);
int main() {
    connect({.host{"example.org"}, .tls = true});  // expect: designated-initializer // never: designator-restrictions
    auto local = Options{"localhost"};  // expect: aggregate-initialization, partial-initialization // never: aggregate-with-base
    Proxy via{local, 2};  // expect: aggregate-with-base
    int retry[2][2] = {1, 5, 2, 30};  // expect: brace-elision
    int wait[2][2] = {{1, 5}, {2, 30}};  // never: brace-elision
    return via.hops + retry[0][0] + wait[0][0];
}
