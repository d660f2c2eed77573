// std: c++14
// form: program
// compiles: yes
#include <string>
#include <utility>
struct Config {
    std::string path;
    std::string take() const {
        return std::move(path);  // expect: move-from-const // never: pessimizing-move
    }
    std::string release() {
        return std::move(path);  // expect: std-move-is-a-cast // never: pessimizing-move, move-from-const
    }
    std::string copy() { return path; }  // never: named-return-value, implicit-move-on-return
};
