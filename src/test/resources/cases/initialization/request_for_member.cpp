// std: c++11
// form: fragment
struct Clock { Clock(); };
class Stopwatch { public: Stopwatch(); Stopwatch(Clock c); void start(); };
Stopwatch makeWatch();  // never: most-vexing-parse

int main()
{
    Stopwatch lap();  // expect: most-vexing-parse // never: value-initialization
    lap.start();  // error: request for member 'start' in 'lap'
    Stopwatch total(Clock());  // expect: most-vexing-parse
    Stopwatch ok((Clock()));  // never: most-vexing-parse
    Stopwatch fine{};  // expect: value-initialization
    Stopwatch spare = fine;  // expect: copy-initialization
    spare = ok;  // never: copy-initialization
