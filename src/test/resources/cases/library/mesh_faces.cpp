// std: c++17
// form: fragment
using Tri = unsigned[3];
std::vector<Tri> faces;  // expect: vector-of-arrays
std::deque<char[32]> materialNames;  // expect: vector-of-arrays
std::vector<unsigned> adjacency[3];  // never: vector-of-arrays
std::vector<float> depth = readDepth(file), visible;
std::copy_if(depth.begin(), depth.end(), std::back_inserter(visible), inFront);  // expect: back-inserter
auto nearest = *std::min_element(begin(visible), end(visible));  // expect: extreme-element
std::set<float> layers(depth.begin(), depth.end());  // expect: vector-from-range
