// std: c99
// form: fragment
static int stack[32], sp;
static int pop(void) { return stack[--sp]; }
static int sub(int a, int b) { return a - b; }
static int twice(int a) { return 2 * a; }
...
void eval(char op, int x) {
    int r = sub(pop(), pop());  // expect: argument-evaluation-order
    int s = sub(twice(x), twice(r));  // never: argument-evaluation-order
    stack[0] = stack[1] = s;  // expect: chained-assignment
    if (op == 'c') sp = 0, r = 0;  // expect: comma-operator // never: chained-assignment
}
