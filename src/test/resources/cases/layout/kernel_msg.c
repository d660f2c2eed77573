// std: c11
// form: program
// compiles: extension
#define EXTRA 0
struct inode_event {
    int wd;
    char flag[1];  // never: struct-hack
    unsigned char mask : 4, kind : 4;  // expect: bit-field
    union { int fd; unsigned cookie; };  // expect: anonymous-struct-or-union
    union { int uid; int gid; } owner;  // never: anonymous-struct-or-union
    char name[0];  // expect: zero-length-array
};
static int spare[EXTRA];  // expect: zero-length-array
