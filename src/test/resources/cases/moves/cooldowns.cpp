// std: c++20
// form: program
// compiles: yes
#include <functional>
#include <map>
#include <utility>
struct Hero {
    std::map<int, float> cooldown;
    std::function<void()> onReady;  // expect: std-function
    float longest(int spell) {
        float top = cooldown[spell];  // expect: map-subscript
        for (const std::pair<int, float> &c : cooldown)  // expect: range-for-hidden-conversion
            top = [=] { return c.second > top ? c.second : top; }();  // expect: lambda-capture, immediately-invoked-lambda
        onReady = [this] { cooldown.clear(); };  // expect: lambda-capture // never: immediately-invoked-lambda
        return top;
    }
};
