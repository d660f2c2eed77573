// std: c++11
// form: fragment
struct csv_ctype : std::ctype<char> {
    csv_ctype() : std::ctype<char>(make_table()) {}
};
class yes_no : public numpunct<char> {
    string do_truename() const override { return "yes"; }
};
ifstream in("data.csv");
in.imbue(locale(in.getloc(), new csv_ctype));  // expect: locale-facet
auto *words = new yes_no;
locale::global(locale(locale(), words));  // expect: locale-facet
char dot = use_facet<numpunct<char>>(locale("")).decimal_point();  // never: locale-facet
