// std: c99
// form: fragment
void read_word(char *dst);
void read_count(long *n);
void dump(const void *p);
char word[20];
int n;
read_word(&word);  // expect: address-of-array, incompatible-pointer
read_word(&word[0]);  // never: address-of-array, incompatible-pointer
read_count(&n);  // expect: incompatible-pointer
dump(&n);  // never: incompatible-pointer
for (int i = 0; i < n; i++)
    putchar(i[word]);  // expect: subscript-commutes
