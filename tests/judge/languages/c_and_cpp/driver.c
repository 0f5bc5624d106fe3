/* Calls a solution in C where the judge wants a class. c.hpp defines the DRIVER_ macros, and
 * classes.hpp describes the input. The headers are those that the judge supplies. */
#include <assert.h>
#include <ctype.h>
#include <limits.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define main main_of_the_solution
#include DRIVER_SOLUTION
#undef main
#undef int

/* A call that does not fit the function must not compile. */
#pragma GCC diagnostic error "-Wimplicit-function-declaration"
#pragma GCC diagnostic error "-Wincompatible-pointer-types"
#pragma GCC diagnostic error "-Wint-conversion"

FILE* driver_answers;
void* driver_owned[8]; /* the arguments of this case */
int driver_owned_count;

/* Cut to its exact size, so that a sanitizer sees a read past its end. */
void* driver_keep(void* block, size_t size) {
    return driver_owned[driver_owned_count++] = realloc(block, size ? size : 1);
}

char* driver_read_line(void) {
    size_t size = 0, room = 16;
    char* line = malloc(room);
    int letter;
    while ((letter = getchar()) != '\n' && letter != EOF) {
        line[size++] = (char)letter;
        if (size == room && !(line = realloc(line, room *= 2))) abort();
    }
    line[size] = 0;
    return line;
}

char* driver_read_string(void) {
    char* const line = driver_read_line();
    return driver_keep(line, strlen(line) + 1);
}

int* driver_read_array(int* size) {
    char *const line = driver_read_line(), *rest = line;
    int* const numbers = malloc((strlen(line) / 2 + 1) * sizeof(int));
    for (*size = 0; *rest; ++*size) numbers[*size] = (int)strtol(rest, &rest, 10);
    free(line);
    return driver_keep(numbers, *size * sizeof(int));
}

void driver_print_int(int value) { fprintf(driver_answers, "%d\n", value); }
void driver_print_bool(int value) { fputs(value ? "true\n" : "false\n", driver_answers); }
void driver_print_string(const char* text) { fprintf(driver_answers, "%s\n", text); }
void driver_print_array(const int* numbers, const int* size) {
    int i;
    fputc('[', driver_answers);
    for (i = 0; i < *size; ++i) fprintf(driver_answers, i ? ", %d" : "%d", numbers[i]);
    fputs("]\n", driver_answers);
}

int main(void) {
    driver_answers = stdout;
#ifdef DRIVER_IGNORES_PRINTS
    driver_answers = fopen("/dev/stdout", "a");
    if (!driver_answers || !freopen("/dev/stderr", "a", stdout)) return 1;
    setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
#endif
    while (ungetc(getchar(), stdin) != EOF) {
        DRIVER_CALL;
        fflush(driver_answers); /* a crash in a later case must not lose this answer */
        while (driver_owned_count > 0) free(driver_owned[--driver_owned_count]);
    }
    return 0;
}
