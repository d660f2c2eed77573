// std: c++20
// form: fragment
struct Size { int w, h; };
struct WindowDesc { const char *title; Size size; bool vsync; };

// works in C, why does g++ complain?
WindowDesc a{ .vsync = true, .title = "game" };  // expect: designator-restrictions
WindowDesc b{ .title = "game", .size.w = 640 };  // expect: designator-restrictions
WindowDesc c{ .title = "game", .size{640, 480} };  // expect: designated-initializer // never: designator-restrictions
WindowDesc d = { "game", 640, 480, true };  // expect: brace-elision, aggregate-initialization
WindowDesc e = { "game", {640, 480} };  // expect: partial-initialization // never: brace-elision
e.vsync = true;  // never: designated-initializer
auto *win = engine::open(c);
