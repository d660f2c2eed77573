// std: c++17
// form: program
// compiles: yes
#include <string>
#include <utility>
using Text = std::string;
Text shout(Text s) {
    s += '!';  // never: string-assign-integer
    return s;  // expect: implicit-move-on-return // never: named-return-value
}
Text banner() {
    Text out(20, '*');
    return out;  // expect: named-return-value // never: implicit-move-on-return
}
int main() {
    Text a = banner();  // expect: guaranteed-copy-elision
    Text b = a;  // never: guaranteed-copy-elision
    shout(a);  // expect: pass-by-value
    shout(std::move(b));  // expect: std-move-is-a-cast, pass-by-value // never: pessimizing-move, move-from-const
    return b.size();  // expect: use-after-move
}
