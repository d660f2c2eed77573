// std: c++17
// form: fragment
void store(std::size_t len, std::string s);
void audit(const std::string &s);
std::string prompt();

std::string name = std::move(prompt());  // expect: pessimizing-move
audit(name);  // never: pass-by-value, use-after-move
store(name.size(), std::move(name));  // expect: use-after-move, argument-evaluation-order
name = prompt();  // never: use-after-move
std::move(src.begin(), src.end(), dst.begin());  // never: std-move-is-a-cast
