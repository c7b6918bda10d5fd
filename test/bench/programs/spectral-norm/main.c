// Finds the spectral norm of a corner of an infinite matrix, by the power method.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static double entry(long i, long j) {
    long divisor = (i + j) * (i + j + 1) / 2 + i + 1;
    return 1 / (double)divisor;
}

static void times(double *result, const double *vector, long size) {
    for (long i = 0; i < size; i++) {
        double sum = 0;
        for (long j = 0; j < size; j++) sum += entry(i, j) * vector[j];
        result[i] = sum;
    }
}

static void times_transposed(double *result, const double *vector, long size) {
    for (long i = 0; i < size; i++) {
        double sum = 0;
        for (long j = 0; j < size; j++) sum += entry(j, i) * vector[j];
        result[i] = sum;
    }
}

static double dot(const double *a, const double *b, long size) {
    double sum = 0;
    for (long i = 0; i < size; i++) sum += a[i] * b[i];
    return sum;
}

int main(int argc, char **argv) {
    long size = argc > 1 ? strtol(argv[1], NULL, 10) : 3000;
    double *u = calloc(size, sizeof *u);
    double *v = calloc(size, sizeof *v);
    double *between = calloc(size, sizeof *between);
    if (!u || !v || !between) abort();
    for (long i = 0; i < size; i++) u[i] = 1;
    for (int round = 0; round < 10; round++) {
        times(between, u, size);
        times_transposed(v, between, size);
        times(between, v, size);
        times_transposed(u, between, size);
    }
    printf("%.15f\n", sqrt(dot(u, v, size) / dot(v, v, size)));
    free(u);
    free(v);
    free(between);
    return 0;
}
