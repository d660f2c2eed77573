// std: c++14
// form: fragment
struct Image {
    unsigned char *px;
    Image(int w, int h) : px((unsigned char *)malloc(w * h)) {
        if (w > 8192)
            throw std::length_error("too wide");  // expect: constructor-exception
    }
    ~Image() { free(px); }  // expect: rule-of-three
};
struct Job { Job(); Job(Job &&other); std::string id; };  // expect: implicit-special-members
struct Stats { int hits; int misses; };  // never: implicit-special-members

void flush(Stats &stats, std::mutex &m) {
    std::unique_lock<std::mutex>(m, std::try_to_lock);  // expect: discarded-temporary
    report(stats);  // never: discarded-temporary
    stats = {};  // expect: reset-by-assignment
    stats.hits = {};  // never: reset-by-assignment
}
