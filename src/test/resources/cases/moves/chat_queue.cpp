// std: c++20
// form: fragment
struct Message { std::string body; };
void deliver(Message m);

void Room::broadcast(const std::string text) {
    Message msg{std::move(text)};  // expect: move-from-const, std-move-is-a-cast
    deliver(msg);  // expect: pass-by-value
    deliver(Message{"ping"});  // expect: guaranteed-copy-elision
    deliver(std::move(Message{"pong"}));  // expect: pessimizing-move
    auto &&later = std::move(msg);  // expect: std-move-is-a-cast, forwarding-reference // never: move-from-const, pessimizing-move
    cursor.move(3);  // never: std-move-is-a-cast
}
