#include <string.h>

int start(const char *argument);
int stop(const char *argument);

struct command {
    const char *name;
    int (*run)(const char *);
};

static const struct command commands[] = {
    {"start", start},
    {"stop", &stop},
};

int dispatch(const char *name, int fallback(const char *)) {
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
        if (strcmp(commands[i].name, name) == 0)
            return (*commands[i].run)(name);
    return fallback(name);
}
