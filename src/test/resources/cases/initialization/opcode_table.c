// std: c11
// form: fragment
struct op { const char *name; int cycles; void (*run)(CPU *); };
static struct op ops[256] = {
    [0 ... 255] = { "???", 2, illegal },  // expect: gnu-designator
    [0xA9] = { .name = "LDA", .cycles = 2, .run = lda },  // expect: array-designator, designated-initializer // never: gnu-designator
    [0xEA] = { name: "NOP", cycles: 2 },  // expect: gnu-designator, array-designator
};
struct op pair[2] = { "CLC", 2, clc, "SEC", 2, sec };  // expect: brace-elision
unsigned char ram[2048] = { 0xFF };  // expect: partial-initialization
int timing[2] = { turbo ? fast : slow, ram[1] };  // never: gnu-designator, array-designator, partial-initialization
