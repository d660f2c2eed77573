// std: c++11
// form: program
// compiles: yes
#include <stdexcept>
#include <vector>
struct Texture { Texture &operator=(Texture &&) = default; int id; };  // expect: implicit-special-members // never: deleted-function
struct Atlas { ~Atlas() {} std::vector<int> pages; };  // expect: implicit-special-members // never: rule-of-three
struct Percent {  // never: implicit-special-members
    int v;
    Percent(int p = 0) : v(p <= 100 ? p : throw std::out_of_range("p")) {}  // expect: constructor-exception // never: uninitialized-member, initializer-reads-later-member
};
struct Loader {
    Percent done;
    void restart() { done = Percent(); }  // expect: reset-by-assignment
};
