// std: c++17
// form: fragment
using Raw = void (*)(int);  // never: std-function
bool install(std::function<void(int)> cb, std::function<void(int)> old, Raw plain) {  // expect: std-function
    if (old == cb) return false;  // expect: std-function-target
    if (plain == SIG_IGN) return false;  // never: std-function-target
    if (Raw *fp = cb.target<Raw>())  // expect: std-function-target
        signal(SIGINT, *fp);
    return event.target() != nullptr;  // never: std-function-target
}
