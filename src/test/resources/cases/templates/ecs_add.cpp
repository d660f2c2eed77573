// std: c++11
// form: fragment
template <typename... Cs>
void World::attach(EntityId e, Cs&&... cs) {
    using swallow = int[];
    (void)swallow{0, (add(e, std::forward<Cs>(cs)), 0)...};  // expect: pack-expansion-trick, forwarding-reference, parameter-pack // never: fold-expression
}
template <typename... Cs>
void World::registerAll() {
    int unused[] = { (pools.push_back(makePool<Cs>()), 0)... };  // expect: pack-expansion-trick
    (void)unused;
    size_t sizes[] = { sizeof(Cs)... };  // never: pack-expansion-trick
    layout(sizes, sizeof...(Cs));
