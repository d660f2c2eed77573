// std: c++11
// form: program
// compiles: yes
#include <cstddef>
class Ring {
    int *data;
    const std::size_t cap;  // expect: const-member
    std::size_t head = 0;  // expect: default-member-initializer
    static const int kMin = 4;  // never: const-member, default-member-initializer
public:
    explicit Ring(std::size_t n)
        : cap(n), data(new int[cap]) {}  // expect: member-initialization-order, initializer-reads-later-member, member-initializer-list
    ~Ring() { delete[] data; }  // expect: rule-of-three
    void push(int v) { data[head++ % cap] = v; }
};
