// std: c++17
// form: fragment
extern int &highScore;  // never: reference-must-bind
int home[3] = {1, 0, 2};
int away[3] = home;  // expect: array-not-assignable
int &goals;  // expect: reference-must-bind
if (isHome) goals = home[0]; else goals = away[0];
int (&side)[3] = home;  // expect: reference-to-array
int (*both)[3] = &home;  // never: reference-to-array
const char *first, last;  // expect: declarator-binding
