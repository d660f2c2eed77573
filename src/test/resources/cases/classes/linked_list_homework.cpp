// std: c++98
// form: fragment
struct Node { int value; Node *next; };
class List {
    Node *head;
    int count;
public:
    List() : head(NULL) {}  // expect: uninitialized-member, null-pointer-constant // never: member-array-initialization
    List(int first) : head(new Node()), count(1) { head->value = first; }  // expect: value-initialization // never: uninitialized-member, assignment-in-constructor-body
    ~List() { while (head) { Node *n = head->next; delete head; head = n; } }  // expect: rule-of-three
    ...
};
void print(List l);
List mine;  // never: missing-default-constructor
print(mine);  // expect: pass-by-value
