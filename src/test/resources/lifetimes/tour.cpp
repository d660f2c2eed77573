// What the generated programs leave out. The trace must be what this prints.
#include <cassert>
#include <iostream>
#include <memory>
#include <stdexcept>
#include <string>
#include <typeinfo>
#include <utility>

struct L {
    static int alive;
    int v;
    std::string name = "l";
    L(int n = 0) : v(n) { ++alive; std::cout << "construct L " << this << std::endl; }
    L(const L& o) : v(o.v), name(o.name) { ++alive; std::cout << "copy-construct L " << this << " " << &o << "\n"; }
    L(L&& o) noexcept : v(std::exchange(o.v, 0)), name(std::move(o.name)) {
        ++alive;
        std::cout << "move-construct L " << this << ' ' << &o << "\n";
    }
    L& operator=(L o);
    ~L() { --alive; std::cout << "destroy L " << this << "\n"; }
    explicit operator bool() const { return v != 0; }
    L operator++(int) { L old = *this; ++v; return old; }
    L& operator<<(const L&) { return *this; }
};
int L::alive = 0;
L& L::operator=(L o) {
    std::cout << "copy-assign L " << this << " " << &o << "\n";
    if (this != &o) std::swap(v, o.v);
    return *this;
}

L first(1);
namespace inner { const L& second = L(2); }

struct Top { L t; Top(int n = 0) : t(n) { hook(); } virtual void hook() {} virtual ~Top() { hook(); } };
struct West : virtual Top { L l; West() : Top(1) { hook(); } void hook() override { L west; } };
struct East : virtual Top { L r; East() : Top(2) { hook(); } };
struct Bottom : West, East { L b; Bottom() : Top(3) { hook(); } };

struct Taker { L kept; Taker(L given, int = L(7).v) : kept(std::move(given)) {} };
struct Heir : Taker { using Taker::Taker; L own; };
struct Source { L held{5}; operator L() const { return held; } const L* operator->() const { return &held; } };
struct Giver { L held; operator L&() { return held; } };
struct Node { L value; std::unique_ptr<Node> next; };
struct Failure : std::runtime_error { L detail; Failure() : std::runtime_error("no") {} };
struct Fragile { L a, b; Fragile() { throw Failure(); } };
struct Buffer {
    int size;
    int* data;
    L tag;
    explicit Buffer(int n) : size(n), data(new int[n]) { for (int i = 0; i < n; i++) data[i] = i; }
    ~Buffer() { delete[] data; }
};

struct Chatty { L l; std::pair<int, int> both; Chatty() { touch(); } void touch() {} };
struct Early { Early(int) {} Early() : Early(1) { hook(); } virtual void hook() { L once; } };
struct Hooked : Early { L l; void hook() override { L a, b; } void run() { [this] { hook(); }(); [=] { L copy = l; }(); } };
Chatty chat() { Chatty chatty; chatty.touch(); return chatty; }

struct Swapper {
    L l, untouched;
    Swapper& operator=(Swapper o) { swap(*this, o); return *this; }
    void trade(Swapper& o) { using std::swap; swap(*this, o); }
    friend void swap(Swapper& a, Swapper& b) { using std::swap; swap(a.l, b.l); }
};

L either(bool which) { L a(1), b(2); if (which) return a; return b; }
L countdown(int n) { return n == 0 ? L(0) : countdown(n - 1); }
void both(L, L = L(9)) {}
enum class Mode { quiet, loud };

int main() {
    { Bottom bottom; Top* top = &bottom; if (dynamic_cast<East*>(top)) top->hook(); }
    { Heir heir(L(1)); Heir other = heir; other = heir; }
    { Source source; L made = source; const L& bound = source; if (source->v == 5) L(1); }
    { Giver giver; L& lent = giver; L copy = giver; }
    { L a(1), b; b = a; b = L(2); a++; L(1) << L(2) << L(3); both(a); both(L(1), std::move(b)); }
    if (L maybe = either(false); maybe && !L(0)) countdown(2);
    { L n(2); while (L turn = n.v--) L(5); do L(6); while (false); }
    { auto head = std::make_unique<Node>(); head->next.reset(new Node); head = std::move(head->next); }
    try { L before; Fragile fragile; } catch (const std::exception& e) { std::string text = e.what(); L inside; }
    try { L before; throw std::logic_error("x"); } catch (const std::runtime_error&) { L a, b; } catch (const std::exception&) { L a; }
    { Buffer buffer(3); assert(buffer.size == 3); for (int* p = buffer.data; p != buffer.data + 3; ++p) if (*p) L(1); }
    { L (*make)(bool) = either; make(true); Mode mode = Mode::loud; if (mode == Mode::loud) L(2); }
    { L grid[2][2] = {{1}, {2, 3}}; unsigned char wraps = 255; if (++wraps == 0 && L::alive == 6) L(1); }
    { const Chatty& a = Chatty(); const Chatty& b = chat(); const int& c = Chatty().both.first; L last; }
    { Hooked hooked; hooked.run(); (void)typeid(L(1)); (void)sizeof(L(2)); }
    { L* p = NULL; if (p == NULL) p = new L; if (p != 0) delete p; }
    { Swapper a, b; a = b; a.trade(b); }
    { L a; auto outer = [a] { return [a] { return a.v; }; }; outer()(); }
}
