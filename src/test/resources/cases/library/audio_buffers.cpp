// std: c++14
// form: program
// compiles: yes
#include <cstdio>
#include <cstdlib>
#include <memory>
void mix(std::size_t frames) {
    std::unique_ptr<float> left(new float[frames]);  // expect: smart-pointer-array
    std::unique_ptr<float[]> right;  // expect: smart-pointer-array
    std::unique_ptr<float> gain(new float(1));  // never: smart-pointer-array
    std::shared_ptr<std::FILE> wav(std::fopen("a.wav", "rb"), [](std::FILE *f) { if (f) std::fclose(f); });  // expect: shared-ptr-deleter
    auto level = std::make_shared<int>(3);  // never: shared-ptr-deleter
    level.reset(new int(4));  // expect: shared-ptr-deleter
    short *pcm = static_cast<short *>(std::malloc(frames * 2));
    delete pcm;  // expect: allocation-mismatch
}
