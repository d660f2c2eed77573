// std: c++17
// form: fragment
struct Slot { bool used; double playtime; };  // expect: struct-padding
struct Profile { std::string name; int level; };
typedef struct _LOGPAL {  // expect: reserved-identifier
    unsigned short version, count;
    PALETTEENTRY entries[1];  // expect: struct-hack
} LOGPAL;
struct Chunk { int size; char bytes[]; };  // expect: flexible-array-member

void load(Profile &p, const char *blob) {
    memset(&p, 0, sizeof p);  // expect: trivially-copyable
    int version;
    memcpy(&version, blob, 4);  // never: trivially-copyable
}
