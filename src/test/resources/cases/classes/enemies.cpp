// std: c++11
// form: program
// compiles: yes
struct Entity {
    virtual void update(float dt);
    virtual int hp() const;
    virtual void draw() = 0;  // never: deleted-function, null-pointer-constant
    virtual ~Entity();
};
struct Goblin : Entity {
    typedef float seconds;
    void update(seconds dt);  // never: override-mismatch
    int hp();  // expect: override-mismatch
    void draw() override;  // never: override-mismatch
};
struct Ghost : Entity {
    void update(double dt);  // expect: override-mismatch
};
