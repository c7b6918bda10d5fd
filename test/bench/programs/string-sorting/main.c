// Sorts file names, many of which begin alike. The names lie in one block, and qsort moves pointers
// to them.
#include "../support.h"

enum { LONGEST_NAME = 32 };

static int compare(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

int main(int argc, char **argv) {
    long count = argc > 1 ? strtol(argv[1], NULL, 10) : 80000;
    const char *folders[] = {"", "music/", "photos/", "photos/holiday/", "work/letters/"};
    char *block = allocate(count * LONGEST_NAME);
    char **names = allocate(count * sizeof *names);
    uint64_t check = 0;
    for (int round = 0; round < 6; round++) {
        char *end = block;
        for (long i = 0; i < count; i++) {
            names[i] = end;
            for (const char *folder = folders[roll(5)]; *folder; folder++) *end++ = *folder;
            for (long letters = 3 + roll(10); letters > 0; letters--)
                *end++ = (char)('a' + roll(26));
            *end++ = 0;
        }
        qsort(names, count, sizeof *names, compare);
        for (long i = 0; i < count; i++) check = check * 31 + names[i][strlen(names[i]) - 1];
    }
    printf("%lu\n", check);
    free(names);
    free(block);
    return 0;
}
