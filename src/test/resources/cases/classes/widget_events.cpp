// std: c++17
// form: fragment
class Widget {
public:
    virtual bool onKey(const KeyEvent &e);
    virtual void resize(int w, int h);
    virtual void paint() const;
    void hide();
};
class Button : public Widget { public: void paint() const final; };  // never: override-mismatch
class IconButton : public Button {
    bool onKey(KeyEvent &e) { return click(); }  // expect: override-mismatch
    void resize(int side) override;  // expect: override-mismatch
    void hide(bool animate);  // never: override-mismatch
