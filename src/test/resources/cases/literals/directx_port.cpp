// std: c++20
// form: program
// compiles: no
struct Rect { Rect(int w, int h); int w, h; };
void blit(const Rect *dst, const char *tag);
void fill(const Rect &r);
void setTitle(char *title);
Rect &screen();
int main() {
    blit(&Rect(64, 64), "icon");  // expect: address-of-rvalue
    blit(&screen(), 0);  // expect: null-pointer-constant // never: address-of-rvalue
    fill(Rect{8, 8});  // expect: temporary-lifetime // never: functional-cast, aggregate-initialization
    fill(screen());  // never: temporary-lifetime
    setTitle("Demo");  // expect: string-literal-type
}
