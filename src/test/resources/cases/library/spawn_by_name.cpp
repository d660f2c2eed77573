// std: c++14
// form: program
// compiles: yes
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <unordered_map>
struct Monster { virtual ~Monster() = default; };
struct Orc : Monster {};
using Maker = Monster *(*)();
std::map<std::string, std::function<std::unique_ptr<Monster>()>> makers;  // expect: type-factory
std::unordered_map<int, Maker> byId = {{1, []() -> Monster * { return new Orc; }}};  // expect: type-factory
std::map<std::string, std::function<void()>> commands;  // never: type-factory
void init() {
    makers["orc"] = [] { return std::make_unique<Orc>(); };  // expect: map-subscript
}
