package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class SharedPtrDeleterTest extends TopicTest {
    @Test
    void tellsADeleterFromAnAlias() {
        check("c++17", """
                class Impl;
                struct Whole { int part; };
                std::shared_ptr<Impl> impl; // expect: incomplete
                std::shared_ptr<Unseen> unseen;
                struct Node { std::shared_ptr<Node> next; };
                void f(std::shared_ptr<Whole> whole) {
                  std::shared_ptr<SDL_Window> window(SDL_CreateWindow(), SDL_DestroyWindow); // expect: deleter saying `SDL_DestroyWindow`
                  auto file = std::shared_ptr<FILE>(fopen("a", "r"), [](FILE *f) { fclose(f); }); // expect: deleter saying the lambda
                  std::shared_ptr<int> part(whole, &whole->part);
                  std::shared_ptr<int> other(owner, &owner->part);
                  whole.reset();
                }
                """);
    }
}
