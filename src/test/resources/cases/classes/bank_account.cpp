// std: c++98
// form: fragment
class Account {
    string owner;
    double balance;
    int pin;
  public:
    Account(string who) {  // expect: uninitialized-member
        owner = who;  // expect: assignment-in-constructor-body
        double balance = 0;  // expect: shadowed-member // never: assignment-in-constructor-body
    }
    Account() {
        Account("nobody");  // expect: discarded-temporary // never: delegating-constructor
    }
    void deposit(double amt) {
        double next = balance + amt;  // never: shadowed-member
        balance = next;  // never: assignment-in-constructor-body
    }
