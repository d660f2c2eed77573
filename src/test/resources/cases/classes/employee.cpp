// std: c++11
// form: fragment
struct Person { Person(string n); };
class Employee : public Person {  // never: member-initializer-list
    int const badge;  // expect: const-member
    double rate;
    int hours;
public:
    Employee(string n, int b);
    Employee(string n);
    double pay() const;  // never: const-member
};
Employee::Employee(string n, int b) : Person(n), badge(b) {  // expect: member-initializer-list, uninitialized-member // never: delegating-constructor, member-initialization-order
    rate = 12.5;  // expect: assignment-in-constructor-body
}
Employee::Employee(string n) : Person(n), badge(0) {
    Employee(n, nextBadge());  // expect: discarded-temporary
}
