#include <cstdio>
#include <string>

const char *greeting(const char *name) {
    char buffer[64];
    std::snprintf(buffer, sizeof buffer, "Hello, %s", name);
    return buffer;
}

const std::string &fallback() {
    return std::string("stranger");
}

int main() {
    const char *(*greet)(const char *) = greeting;
    std::puts(greet(fallback().c_str()));
}
