// std: c++17
// form: program
// compiles: yes
#include <list>
#include <optional>
#include <unordered_map>
template <class K, class V> class Lru {
    std::unordered_map<K, V> index;  // never: type-factory
    std::list<K> order;
public:
    std::optional<V> get(const K &key) {  // expect: std-optional
        if (!index.count(key)) return {};  // expect: braced-return // never: map-subscript
        order.remove(key);
        order.push_back(key);  // never: emplace-or-push
        return index[key];  // expect: map-subscript
    }
};
