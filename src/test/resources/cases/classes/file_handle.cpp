// std: c++17
// form: fragment
class File {  // expect: implicit-special-members
public:
    File(const char *path) : fp(fopen(path, "rb")) {
        if (!fp) throw std::runtime_error(path);  // expect: constructor-exception
    }
    File(const File&) = delete;  // expect: deleted-function
    File& operator=(const File&) = delete;
    ~File() { fclose(fp); }  // never: rule-of-three
    void rewind() { if (fseek(fp, 0, SEEK_SET)) throw 1; }  // never: constructor-exception
private:
    FILE *fp;
};
File in("a.bin");
File again = in;  // expect: deleted-function
