// std: c++20
// form: fragment
std::map<std::string, int> scores = load();
for (const auto& [player, pts] : scores) {  // expect: structured-binding // never: range-for-hidden-conversion, range-for-copy
    [[maybe_unused]] auto bonus = pts / 10;  // never: structured-binding
    std::cout << player << ": " << pts << "\n";
}
...
return 0;
