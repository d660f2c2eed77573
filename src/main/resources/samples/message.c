#include <stdlib.h>
#include <string.h>

struct message {
    char kind;
    size_t length;
    char text[];
};

struct retry { int attempts, delay_ms; };

void on_sent(int status);
void post(struct message *m, const struct retry *policy,
          void (*done)(int));

void say(const char words[]) {
    size_t length = sizeof words;
    struct message *m = malloc(sizeof *m + length);
    if (!m) return;
    m->kind = 'T';
    m->length = length;
    memcpy(m->text, words, length);
    post(m, &(struct retry){3, 250}, on_sent);
}
