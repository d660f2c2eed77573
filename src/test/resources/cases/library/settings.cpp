// std: c++17
// form: fragment
std::optional<int> Settings::port(const std::any &raw) const  // expect: std-optional, std-any
{
    if (auto p = std::any_cast<int>(&raw))  // expect: std-any
        return *p;
    bool digits = std::any_of(text.begin(), text.end(), ::isdigit);  // never: std-any
    bool optional = !digits;  // never: std-optional
    std::optional<std::string> env = readEnv("PORT");  // expect: std-optional
    return env ? std::stoi(*env) : 80;
}
