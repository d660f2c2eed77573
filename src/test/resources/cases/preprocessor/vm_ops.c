// std: c11
// form: program
// compiles: yes
// the opcode list lives here
#define OPCODES OP(push, 1) OP(pop, 0) OP(jump, 2)  // expect: x-macro
#define STACK_MAX (256)  // expect: macro-constant
#define OP(name, argc) void do_##name(void);
OPCODES
#undef OP
#define OP(name, argc) { #name, argc },  // expect: stringify-and-paste
struct { const char *name; int argc; } info[] = { OPCODES };
#undef OP
#define SWAP(a, b) do { int t_ = a; a = b; b = t_; } while (0)  // expect: do-while-zero // never: x-macro
#define WAIT(flag) do { } while (!(flag))  // never: do-while-zero
struct _Frame { int ip; };  // expect: reserved-identifier
_Bool halted;  // never: reserved-identifier
