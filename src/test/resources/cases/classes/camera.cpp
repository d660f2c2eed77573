// std: c++14
// form: fragment
struct Camera {
    float aspect;
    int width, height;
    float clip[2];
    const char *name;  // never: const-member
    bool dirty{true};  // expect: default-member-initializer
    Camera(int w, int h);
    Camera() : Camera(800, 600) {}  // expect: delegating-constructor // never: uninitialized-member, discarded-temporary
    void reset() { *this = Camera(); }  // expect: reset-by-assignment
};

Camera::Camera(int w, int h)
    : width(w), height(h), aspect(float(width) / height), clip{0.1f, 100.f}, name("main")  // expect: member-initialization-order, initializer-reads-later-member, member-array-initialization
{
    glViewport(0, 0, w, h);
}
