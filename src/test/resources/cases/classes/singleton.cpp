// std: c++11
// form: program
// compiles: no
class Audio {
    Audio() = default;  // never: deleted-function
    Audio(Audio const &) = delete;  // expect: deleted-function
public:
    static Audio &get() { static Audio one; return one; }  // never: dangling-return
    void play(int clip);
};
void onJump() {
    auto audio = Audio::get();  // expect: deleted-function, auto-deduction
    auto &ok = Audio::get();  // never: deleted-function, temporary-lifetime
    ok.play(3);
}
