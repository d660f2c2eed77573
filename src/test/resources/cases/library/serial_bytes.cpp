// std: c++14
// form: program
// compiles: yes
#include <algorithm>
#include <iterator>
#include <string>
#include <vector>
int checksum(const unsigned char *rx, int n) {
    std::vector<unsigned char> frame;
    frame.assign(rx, rx + n);  // expect: vector-from-range
    std::vector<int> wide;
    wide.reserve(n);  // never: vector-size-constructor
    std::transform(frame.begin(), frame.end(), wide.begin(), [](int b) { return b ^ 0x55; });  // expect: back-inserter
    std::fill_n(back_inserter(wide), 2, 0);  // expect: back-inserter
    auto tail = std::vector<int>(wide.begin() + 1, wide.end());  // expect: vector-from-range // never: vector-size-constructor
    std::sort(tail.begin(), tail.end());  // never: back-inserter, vector-from-range, extreme-element
    return std::min_element(tail.begin(), tail.end()) - tail.begin();  // expect: extreme-element
}
