// std: c++11
// form: fragment
typedef std::function<void(int)> Listener;
std::vector<Listener> listeners;

void unsubscribe(const Listener &l) {  // expect: std-function
    for (size_t i = 0; i < listeners.size(); ++i) {
        if (listeners[i] == nullptr) continue;  // never: std-function-target
        if (listeners[i] == l)  // expect: std-function-target
            drop(i);
    }
    auto raw = l.target<void (*)(int)>();  // expect: std-function-target
}
