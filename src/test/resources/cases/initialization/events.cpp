// std: c++17
// form: program
// compiles: no
struct Event { int time; };
struct Click : Event { int x, y; };
struct Shape { virtual ~Shape() = default; int sides; int colour; };
class Money { int euros; int cents; public: int total() const; };

int main() {
    Click c{{10}, 3, 4};  // expect: aggregate-with-base // never: not-an-aggregate
    Click d = {11, 5, 6};  // expect: aggregate-with-base
    Event e{12};  // never: aggregate-with-base
    Shape s{3, 0xff0000};  // expect: not-an-aggregate // never: aggregate-initialization
    Money m = {4, 99};  // expect: not-an-aggregate
}
