// std: c++11
// form: fragment
struct Writer {
    void put(long v);
    void put(const void *p);
    template <class T> void put(T v);
    void flush();
};
void send(Writer &w, std::list<int> &ids, bool v2) {
    w.put(5);  // expect: overload-resolution
    w.flush();  // never: overload-resolution
    auto pos = ids.cbegin();  // expect: const-iterator, auto-deduction
    std::list<int>::iterator it = ids.begin();  // never: const-iterator, auto-deduction
    decltype(it) a, b;  // expect: decltype
    a = b = it;  // expect: chained-assignment
    auto const name = v2 ? std::string("v2") : "v1";  // expect: conditional-common-type, auto-deduction
}
