// Prints a long report: integers in two bases, strings and floats, with and without padding.
#include <stdio.h>
#include <stdlib.h>

enum { GOODS_COUNT = 5 };

static const char *const goods[GOODS_COUNT] = {"bolt", "washer", "hinge", "bracket", "nail"};

int main(int argc, char **argv) {
    long count = argc > 1 ? strtol(argv[1], NULL, 10) : 1500000;
    for (long row = 0; row < count; row++) {
        long code = row * 2654435761 % 4294967296;
        long change = code % 2001 - 1000;
        double price = (double)(code % 100000) / 7;
        printf("%8ld %-8s %08lx %10.2f\n", row, goods[row % GOODS_COUNT], code, price);
        printf("item %ld changed by %ld to %ld\n", code, change, row + change);
    }
    return 0;
}
