// std: c++11
// form: fragment
struct Item { int id = 0; int qty = 1; };
struct Date { Date() {} int d, m, y; };  // expect: uninitialized-member
struct Time { Time(int h, int m); int h, m; };

// error: could not convert from '<brace-enclosed initializer list>'
Item sword = {7, 1};  // expect: not-an-aggregate
Date due{24, 12, 2020};  // expect: not-an-aggregate // never: aggregate-initialization
Time noon{12, 0};  // never: not-an-aggregate, aggregate-initialization, initializer-list-preferred
Time alarm;  // expect: missing-default-constructor
std::vector<Time> slots(24);  // expect: missing-default-constructor, vector-size-constructor
std::vector<Time> booked;  // never: missing-default-constructor, vector-size-constructor
