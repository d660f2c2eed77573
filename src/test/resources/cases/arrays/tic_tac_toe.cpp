// std: c++11
// form: fragment
using Board = char[3][3];
Board emptyBoard();  // expect: cannot-return-array-or-function
auto winningLine() -> int[3];  // expect: cannot-return-array-or-function, trailing-return-type
Board &shared();  // never: cannot-return-array-or-function

void undo(Board &now) {  // expect: reference-to-array // never: array-parameter-adjustment
    Board before;
    restore(before);
    now = before;  // expect: array-not-assignable
    now[1][1] = before[1][1];  // never: array-not-assignable
    cout << sizeof(now);  // never: sizeof-array-parameter
}
