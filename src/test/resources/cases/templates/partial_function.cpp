// std: c++11
// form: fragment
template <class T, int N> T power(T x) { return x * power<T, N - 1>(x); }  // never: template-specialization
template <class T> T power<T, 0>(T) { return 1; }  // expect: template-specialization

template <class In, class Out>
vector<Out> mapv(vector<In> v, function<Out(In)> f);
template <class E> void on(const std::function<void(const E &)> &handler);
template <class T> void retry(T times, std::function<void()> f);
...
auto lens = mapv(names, [](string s) { return s.size(); });  // expect: lambda-does-not-deduce
on([&](const Quit &) { running = false; });  // expect: lambda-does-not-deduce
retry(3, [] { ping(); });  // never: lambda-does-not-deduce
