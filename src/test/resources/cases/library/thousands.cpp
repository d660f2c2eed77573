// std: c++98
// form: program
// compiles: yes
#include <iostream>
#include <locale>
struct Comma : std::numpunct<char> {
    char do_decimal_point() const { return ','; }
};
struct Groups : std::numpunct<char> {
    std::string do_grouping() const { return "\3"; }
};
int main() {
    std::cout.imbue(std::locale(std::cout.getloc(), new Comma));  // expect: locale-facet
    std::locale grouped(std::locale::classic(), new Groups());  // expect: locale-facet
    std::cerr.imbue(std::locale("C"));  // never: locale-facet
    std::cout << 1234.5;
}
