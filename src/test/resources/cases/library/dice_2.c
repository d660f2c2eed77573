// std: c99
// form: fragment
// always rolls the same number
int roll(void) {
    srand(time(NULL));  // expect: srand-reseed
    return rand() % 6 + 1;
}
void seed_once(unsigned s) {
    srand(s);  // never: srand-reseed
}
int main(void) {
    for (int i = 0; i < 10; i++) {
        srand((unsigned)time(0));  // expect: srand-reseed
        printf("%d\n", rand() % 100);
    }
