// std: c++98
// form: program
// compiles: yes
#include <fstream>
#include <iterator>
#include <string>
typedef std::istreambuf_iterator<char> It;
void slurp() {
    std::ifstream in("level.txt");  // never: most-vexing-parse
    std::string text(It(in), It());  // expect: most-vexing-parse
    std::string works((It(in)), It());  // expect: vector-from-range // never: most-vexing-parse
}
