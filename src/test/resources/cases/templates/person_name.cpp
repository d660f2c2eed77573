// std: c++14
// form: fragment
class Label {
public:
    template <typename S>
    explicit Label(S&& text) : text_(std::forward<S>(text)) {}  // expect: forwarding-reference
    explicit Label(int resourceId);
    Label(const Label&) = default;
private:
    std::string text_;
};
short id = 12;
Label fromId(id);  // expect: greedy-template-constructor
Label exact(12);  // never: greedy-template-constructor
auto clone = new Label(exact);  // expect: greedy-template-constructor
