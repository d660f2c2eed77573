// std: c99
// form: program
// compiles: extension
enum { KEY_UP, KEY_DOWN, KEY_MAX };
struct fops { int (*open)(void); int (*close)(void); int flags; };
int dev_open(void);

static const char *names[KEY_MAX] = {
    [KEY_DOWN] = "down",  // expect: array-designator // never: gnu-designator
};
static char is_digit[128] = { ['0' ... '9'] = 1 };  // expect: gnu-designator
static struct fops legacy = { open: dev_open };  // expect: gnu-designator
static struct fops modern = { .flags = 1, .open = dev_open };  // expect: designated-initializer // never: designator-restrictions
int cost[8] = { 1, [4] = 9 };  // expect: array-designator
void set(int i) { cost[i] = 2; }  // never: array-designator
