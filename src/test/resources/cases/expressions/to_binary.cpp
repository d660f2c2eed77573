// std: c++98
// form: fragment
string toBinary(unsigned n) {
    string bits;
    while (n) {
        bits += n % 2;  // expect: string-assign-integer
        bits += ' ';  // never: string-assign-integer
        n /= 2;
    }
    string width;
    width = bits.length();  // expect: string-assign-integer
    for (string::const_iterator c = bits.begin(); c != bits.end(); ++c)  // expect: const-iterator
        cout << (*c ? 1 : '0');  // expect: conditional-common-type
    return bits;
