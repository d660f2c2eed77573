// std: c++14
// form: fragment
class Console {
    std::ostream &out;  // never: reference-must-bind
    char *line, prompt;  // expect: declarator-binding
public:
    Console(char p = '>') : line(nullptr), prompt(p) {}  // expect: reference-must-bind, default-argument
    int printf(const char *fmt...);  // expect: variadic-function // never: parameter-pack
    void run() {
        try { loop(); } catch (...) { out << "oops"; }  // never: variadic-function, parameter-pack
    }
};
