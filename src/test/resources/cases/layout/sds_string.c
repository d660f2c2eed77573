// std: c99
// form: fragment
typedef struct {
    size_t len;
    char text[];  // expect: flexible-array-member
    int refs;
} str_t;
struct row { int ncols; double *cols[]; };  // expect: flexible-array-member
struct tlv { u16 tag; u16 len; u8 value[0]; } __packed;  // expect: zero-length-array // never: flexible-array-member
struct dirent_v7 { long ino; char name[1]; /* really longer */ };  // expect: struct-hack
extern char heap_start[];  // never: flexible-array-member, zero-length-array
...
char first = heap_start[0];  // never: zero-length-array
