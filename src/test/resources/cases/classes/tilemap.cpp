// std: c++17
// form: program
// compiles: yes
#include <vector>
template <class Tile> class TileMap {
    std::vector<Tile> tiles;
    int w, h;
    int origin[2];
    bool wrap{};  // expect: default-member-initializer
public:
    TileMap(int cols, int rows)
        : w{cols}, h{rows}, tiles(w * h), origin{0, 0} {}  // expect: member-initializer-list, member-initialization-order, initializer-reads-later-member, member-array-initialization
    explicit TileMap(int side) : TileMap(side, side) {}  // expect: delegating-constructor // never: uninitialized-member
    void resize(int cols) {
        auto w = cols;  // expect: shadowed-member
        tiles.resize(w * h);
    }
};
