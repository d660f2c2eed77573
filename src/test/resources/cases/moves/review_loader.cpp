// std: c++14
// form: fragment
vector<string> Loader::readLines(const string& path) {
    vector<string> lines;
    ifstream in(path);
    for (string l; getline(in, l); )
        lines.push_back(std::move(l));  // expect: std-move-is-a-cast
    lastPath = std::move(path);  // expect: move-from-const
    return std::move(lines);  // expect: pessimizing-move
}

const std::string Loader::name() { return "loader"; }  // expect: move-from-const
const std::string& Loader::root() { return root_; }  // never: move-from-const, dangling-return
