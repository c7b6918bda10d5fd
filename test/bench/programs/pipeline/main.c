// Maps, filters and folds an array of numbers. In C that is one loop, with no arrays in between.
#include <stdio.h>
#include <stdlib.h>

static long sum_scaled(const long *numbers, long count, long offset) {
    long sum = 0;
    for (long i = 0; i < count; i++) {
        long scaled = numbers[i] * 3 + offset;
        if (scaled % 7 != 0) sum += scaled >> 2;
    }
    return sum;
}

static long mix_squares(const long *numbers, long count, long offset) {
    long mixed = 0;
    for (long i = 0; i < count; i++) {
        long square = (numbers[i] + offset) * (numbers[i] + offset);
        if (square % 10 < 6) mixed ^= square;
    }
    return mixed;
}

int main(int argc, char **argv) {
    long count = argc > 1 ? strtol(argv[1], NULL, 10) : 1000000;
    long *numbers = malloc(count * sizeof *numbers);
    if (!numbers) abort();
    for (long i = 0; i < count; i++) numbers[i] = i * 7919 % 1000003;
    for (long offset = 0; offset < 200; offset++)
        printf("%ld %ld\n", sum_scaled(numbers, count, offset),
               mix_squares(numbers, count, offset));
    free(numbers);
    return 0;
}
