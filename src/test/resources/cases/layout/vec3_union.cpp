// std: c++17
// form: fragment
union Vec3 {
    struct { float x, y, z; };  // expect: anonymous-struct-or-union
    float v[3];
};
class Vertex { char bone; Vec3 pos; public: void upload(); };  // expect: struct-padding

float height(const Vertex &src) {
    Vertex copy;
    std::memcpy(&copy, &src, sizeof(Vertex));  // expect: trivially-copyable
    Vec3 p;
    p.y = 2;
    float check = p.y;  // never: union-type-punning
    return p.v[1];  // expect: union-type-punning
}
