// std: c++98
// form: fragment
double readings[7] = {18.5, 21, 19, 25.5, 17, 20, 22};
vector<double> week(readings, readings + 7);  // expect: vector-from-range // never: vector-size-constructor
vector<double> warm;
copy(week.begin(), week.end(), warm.begin());  // expect: back-inserter // never: vector-from-range
vector<double> scaled(7);  // expect: vector-size-constructor
copy(week.begin(), week.end(), scaled.begin());  // never: back-inserter
double hottest = max_element(week.begin(), week.end());  // expect: extreme-element
double cap = max(week[0], week[1]);  // never: extreme-element
cout << hottest << endl;
