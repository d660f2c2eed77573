// std: c++11
// form: fragment
class CodecRegistry {
    typedef std::function<std::shared_ptr<Codec>(const Params &)> Creator;
    std::unordered_map<std::string, Creator> creators_;  // expect: type-factory
    std::map<std::string, std::shared_ptr<Codec>> cache_;  // never: type-factory
    std::vector<int> order_;
public:
    std::shared_ptr<Codec> create(const std::string &ext, const Params &p) {
        order_[0]++;  // never: map-subscript
        return creators_[ext](p);  // expect: map-subscript
    }
};
template <class T> Node *construct() { return new T; }
static std::map<char, Node *(*)()> nodes = { {'+', &construct<Add>}, {'*', &construct<Mul>} };  // expect: type-factory
