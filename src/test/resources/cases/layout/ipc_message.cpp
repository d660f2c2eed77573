// std: c++14
// form: program
// compiles: extension
#include <cstring>
#include <string>
constexpr int kAny = 1;  // expect: constexpr-variable
constexpr int kPad = 8 - 8;
struct Reply { int count; int ids[kAny]; };  // expect: struct-hack
struct Single { int only[1]; };  // never: struct-hack
struct Header { int size; char pad[kPad]; };  // expect: zero-length-array
void shift(std::string *names, char *raw, int n) {
    std::memmove(names, names + 1, (n - 1) * sizeof *names);  // expect: trivially-copyable
    std::memset(raw, 0, n);  // never: trivially-copyable
}
