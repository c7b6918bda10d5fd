// Counts primes with the sieve of Eratosthenes, for a run of limits.
#include <stdio.h>
#include <stdlib.h>

static long count_primes(long limit) {
    unsigned char *is_composite = calloc((size_t)limit + 1, 1);
    if (!is_composite) abort();
    long count = 0;
    for (long n = 2; n <= limit; n++) {
        if (is_composite[n]) continue;
        count++;
        for (long multiple = n * n; multiple <= limit; multiple += n) is_composite[multiple] = 1;
    }
    free(is_composite);
    return count;
}

int main(int argc, char **argv) {
    long step = argc > 1 ? strtol(argv[1], NULL, 10) : 600000;
    for (long round = 1; round <= 20; round++) {
        long limit = round * step;
        printf("%ld primes up to %ld\n", count_primes(limit), limit);
    }
    return 0;
}
