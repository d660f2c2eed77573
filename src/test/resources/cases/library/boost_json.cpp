// std: c++11
// form: fragment
#include <boost/variant.hpp>
typedef boost::variant<double, std::string> Json;
std::tuple<bool, Json, int> parse(const char *src);  // expect: multiple-return-values
void remember(std::pair<int, int> where);  // never: multiple-return-values

bool ok; Json value; int used;
std::tie(ok, value, used) = parse(input);  // expect: multiple-return-values
if (ok)
    boost::apply_visitor(Printer(), value);  // expect: variant-visitation
