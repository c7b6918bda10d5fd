// Counts the points of a square grid that lie in the Mandelbrot set, and the steps to find out.
#include <stdio.h>
#include <stdlib.h>

enum { STEP_LIMIT = 200 };

static long steps_to_escape(double real, double imaginary) {
    double x = 0;
    double y = 0;
    for (long step = 0; step < STEP_LIMIT; step++) {
        if (x * x + y * y > 4) return step;
        double next_x = x * x - y * y + real;
        y = 2 * x * y + imaginary;
        x = next_x;
    }
    return STEP_LIMIT;
}

int main(int argc, char **argv) {
    long size = argc > 1 ? strtol(argv[1], NULL, 10) : 1600;
    double spacing = 2 / (double)size;
    long inside = 0;
    long total = 0;
    for (long row = 0; row < size; row++) {
        for (long column = 0; column < size; column++) {
            long steps = steps_to_escape((double)column * spacing - 1.5, (double)row * spacing - 1);
            if (steps == STEP_LIMIT) inside++;
            total += steps;
        }
    }
    printf("%ld points inside, %ld steps\n", inside, total);
    return 0;
}
