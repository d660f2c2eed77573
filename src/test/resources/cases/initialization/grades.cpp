// std: c++98
// form: program
// compiles: no
#include <string>
class Student {
public:
    Student(std::string n) : name(n) {}  // expect: member-initializer-list
private:
    std::string name;
};
int main() {
    int n = 30;
    Student roster[30];  // expect: missing-default-constructor
    Student *ptrs[30];  // never: missing-default-constructor
    double *avg = new double[n];  // expect: array-new-initialization
    int *best = new int;  // expect: default-initialization // never: array-new-initialization
    delete avg;  // expect: allocation-mismatch
    delete best;  // never: allocation-mismatch
}
