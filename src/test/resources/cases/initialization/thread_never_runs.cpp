// std: c++14
// form: fragment
struct Worker { void operator()() const; };  // never: conversion-operator
void Server::boot() {
    std::thread bg(Worker());  // expect: most-vexing-parse
    std::thread fg{Worker()};  // never: most-vexing-parse
    std::string host = "0.0.0.0";  // expect: copy-initialization
    const auto &alias = host;  // never: copy-initialization
    std::string shown = alias;  // expect: copy-initialization
    int port = 8080;  // never: copy-initialization
    unsigned short wire{port};  // expect: narrowing-conversion
    long wide{port};  // never: narrowing-conversion
    bg.join();
