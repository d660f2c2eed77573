// std: c++17
// form: fragment
#include <SDL2/SDL.h>
using WindowPtr = std::shared_ptr<SDL_Window>;
WindowPtr win(SDL_CreateWindow("hi", 0, 0, 640, 480, 0), SDL_DestroyWindow);  // expect: shared-ptr-deleter
auto *pixels = new Uint32[640 * 480];
auto *pitch = new int(640);
char *title = (char *)malloc(64);
...
free(pixels);  // expect: allocation-mismatch
delete[] pitch;  // expect: allocation-mismatch
free(title);  // never: allocation-mismatch
