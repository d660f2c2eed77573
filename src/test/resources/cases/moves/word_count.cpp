// std: c++11
// form: fragment
typedef map<string, int> Freq;
Freq freq;
vector<string> words = split(text);
for (auto w : words)  // expect: range-for-copy
    ++freq[w];  // expect: map-subscript
for (const pair<string, int>& e : freq)  // expect: range-for-hidden-conversion
    cout << e.first << ' ' << e.second << endl;
for (const Freq::value_type& e : freq)  // never: range-for-hidden-conversion, range-for-copy
    total += e.second;
cout << words[0] << freq.at("the");  // never: map-subscript
