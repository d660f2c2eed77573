// std: c++17
// form: fragment
class Connection {
    char *scratch;
public:
    Connection(const Url &u);
    ~Connection() { delete[] this->scratch; }  // expect: rule-of-three
    void timeout(int seconds);
    void timeout(double) = delete;  // expect: deleted-function
};
Connection::Connection(const Url &u) : scratch(new char[4096]) {
    if (!dial(u))
        throw DbError("no route");  // expect: constructor-exception
}
void use(Connection &c) {
    c.timeout(1.5);  // expect: deleted-function, overload-resolution
    if (down()) throw DbError("lost");  // never: constructor-exception, discarded-temporary
    std::string("retrying");  // expect: discarded-temporary
}
