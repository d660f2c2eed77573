// std: c++11
// form: fragment
typedef double LatLon[2];
struct Track {
    list<LatLon> points;  // expect: vector-of-arrays
    vector<array<double, 2>> fixed;  // never: vector-of-arrays
    unique_ptr<LatLon[]> cache;  // expect: smart-pointer-array // never: vector-of-arrays
    shared_ptr<char> gpx;
    void load(size_t n) {
        gpx.reset(new char[n]);  // expect: smart-pointer-array, shared-ptr-deleter
        std::vector<float[4][4]> poses;  // expect: vector-of-arrays
        gpx.reset();  // never: shared-ptr-deleter, smart-pointer-array
    }
