// std: c89
// form: fragment
typedef struct node *link;
struct node { int key; link left, right; };  // expect: struct-padding // never: declarator-binding

link find(link t, int key)
{
    int depth = 0;  // never: null-pointer-constant
    struct node* parent, child;  // expect: declarator-binding
    if (t == NULL)  // expect: null-pointer-constant
        return (0);  // expect: null-pointer-constant
    child = *t;
    return &child;  // expect: dangling-return
