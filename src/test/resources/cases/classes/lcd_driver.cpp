// std: c++14
// form: fragment
struct Lcd {
    int cells = cols * 2;  // expect: default-member-initializer, initializer-reads-later-member
    int cols;
    char *const frame;  // expect: const-member
    uint8_t pins[4];
    static constexpr int kDelay = 50;  // never: default-member-initializer, const-member

    Lcd(char *fb) : frame(fb), cols(16), pins{} {}  // expect: member-initialization-order, member-array-initialization
    Lcd() : Lcd(defaultBuffer()) { begin(); }  // expect: delegating-constructor // never: member-array-initialization
    void begin() {
        uint8_t pins[4] = {4, 5, 6, 7};  // expect: shadowed-member
        for (auto p : pins) pinMode(p, OUTPUT);  // never: range-for-copy, shadowed-member
    }
};
