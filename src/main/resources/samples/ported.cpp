#include <iostream>

struct Point { int x, y; };

struct Polygon {
    int corners;
    Point points[];
};

void draw(const Point *at, char *label);

int main() {
    char *label = "origin";
    draw(&(Point){0, 0}, label);
    std::cout << sizeof(Polygon) << '\n';
}
