// std: c++11
// form: fragment
// label shows a weird symbol instead of the score
int score = 65;
std::string label;
label = score;  // expect: string-assign-integer
std::string &ref = label;
ref += 10;  // expect: string-assign-integer
label += std::to_string(score);  // never: string-assign-integer
cout << (score > 50 ? 'A' : 0);  // expect: conditional-common-type
cout << (score > 50 ? "pass" : "failed");  // never: conditional-common-type
hud->setText(label);
