// std: c++98
// form: fragment
Card Deck::draw()
{
    std::srand(std::time(0));  // expect: srand-reseed
    int i = std::rand() % left--;
    return cards[i];
}
int main() {
    srand(42);  // never: srand-reseed
    int secret = rand() % 100;
    do {
        srand(clock());  // expect: srand-reseed
        play(secret);
    } while (again());
}
