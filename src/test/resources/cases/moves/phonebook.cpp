// std: c++14
// form: fragment
using Entry = std::pair<std::string, std::string>;
std::vector<std::string> listing(const std::map<std::string, std::string> &book, std::vector<Entry> &recent) {
    std::vector<std::string> out;
    for (const Entry &e : book)  // expect: range-for-hidden-conversion
        out.push_back(e.first + ": " + e.second);  // expect: emplace-or-push
    for (const Entry &e : recent)  // never: range-for-hidden-conversion
        out.push_back(e.first);  // never: emplace-or-push
    for (Entry e : recent) touch(e);  // expect: range-for-copy
    return out;  // expect: named-return-value
}
auto trimmed(std::string s) -> std::string { rtrim(s); return s; }  // expect: implicit-move-on-return, trailing-return-type
