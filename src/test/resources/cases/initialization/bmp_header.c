// std: c89
// form: program
// compiles: yes
#include <stdio.h>
typedef struct { char magic[2]; unsigned int size; unsigned int offset; } BmpHeader;  // expect: struct-padding
typedef struct { unsigned char b, g, r; } Pixel;  // never: struct-padding

/* why does my file have 2 extra bytes? */
void write_bmp(FILE *f)
{
    BmpHeader h = { 'B', 'M', 58 };  // expect: brace-elision, partial-initialization, aggregate-initialization
    Pixel px;  // expect: default-initialization
    const char *note = "24-bit";  // expect: string-literal-type
    fwrite(&h, sizeof h, 1, f);  // never: string-literal-type, address-of-array
    fwrite(&px, sizeof px, 1, f);
    fputs(note, f);
}
