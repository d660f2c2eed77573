// std: c11
// form: fragment
void print_grid(int **g, int rows);
double norm(const double v[static 3]);  // expect: static-array-parameter

int main() {
    int grid[3][3] = {1,2,3, 4,5,6, 7,8,9};  // expect: brace-elision
    int *primes = {2, 3, 5, 7};  // expect: braced-list-to-pointer
    int (*row)[3] = grid;  // never: incompatible-pointer
    print_grid(grid, 3);  // expect: incompatible-pointer
    ...
