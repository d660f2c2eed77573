// std: c17
// form: fragment
/* asked in an interview, what does this print?? */
int a[5] = {1, 2, 3, 4, 5};  // never: partial-initialization, braced-list-to-pointer
int *p = (int *)(&a + 1);  // expect: address-of-array // never: incompatible-pointer
int *q = &a[1];  // never: address-of-array
int* r, s;  // expect: declarator-binding
int *t, *u;  // never: declarator-binding
r = a + 2;  // expect: array-to-pointer-decay
printf("%d %d\n", 3[a], *(p - 1));  // expect: subscript-commutes
