// Raises a square matrix to a power. A matrix is an array of rows, each allocated on its own.
#include <stdio.h>
#include <stdlib.h>

static double **matrix_new(long size) {
    double **rows = malloc(size * sizeof *rows);
    if (!rows) abort();
    for (long i = 0; i < size; i++) {
        rows[i] = calloc(size, sizeof **rows);
        if (!rows[i]) abort();
    }
    return rows;
}

static void matrix_free(double **rows, long size) {
    for (long i = 0; i < size; i++) free(rows[i]);
    free(rows);
}

static double **matrix_sample(long size) {
    double **rows = matrix_new(size);
    for (long i = 0; i < size; i++) {
        for (long j = 0; j < size; j++)
            rows[i][j] = (double)((i * 7 + j * j) % 19) / (double)(9 * size);
    }
    return rows;
}

static double **matrix_multiply(double *const *a, double *const *b, long size) {
    double **product = matrix_new(size);
    for (long i = 0; i < size; i++) {
        for (long k = 0; k < size; k++) {
            double factor = a[i][k];
            for (long j = 0; j < size; j++) product[i][j] += factor * b[k][j];
        }
    }
    return product;
}

int main(int argc, char **argv) {
    long size = argc > 1 ? strtol(argv[1], NULL, 10) : 600;
    double **base = matrix_sample(size);
    double **power = matrix_sample(size);
    for (int exponent = 2; exponent <= 12; exponent++) {
        double **product = matrix_multiply(power, base, size);
        matrix_free(power, size);
        power = product;
        double trace = 0;
        for (long i = 0; i < size; i++) trace += power[i][i];
        printf("power %d: trace %.15f\n", exponent, trace);
    }
    matrix_free(power, size);
    matrix_free(base, size);
    return 0;
}
