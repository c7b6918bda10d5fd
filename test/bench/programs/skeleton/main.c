// Animates a tree of joints with 4 by 4 matrices, and measures the skin that they move.
#include <math.h>

#include "../support.h"

enum { JOINTS = 64, POINTS = JOINTS * 3 };

typedef struct {
    double at[3];
} Vector;

typedef struct {
    double at[4][4];
} Matrix;

static void multiply(Matrix *restrict out, const Matrix *a, const Matrix *b) {
    for (int i = 0; i < 4; i++) {
        for (int j = 0; j < 4; j++) {
            double sum = 0;
            for (int k = 0; k < 4; k++) sum += a->at[i][k] * b->at[k][j];
            out->at[i][j] = sum;
        }
    }
}

static Vector apply(const Matrix *m, Vector p) {
    Vector out;
    for (int i = 0; i < 3; i++)
        out.at[i] =
            m->at[i][0] * p.at[0] + m->at[i][1] * p.at[1] + m->at[i][2] * p.at[2] + m->at[i][3];
    return out;
}

static Vector subtract(Vector a, Vector b) {
    return (Vector){{a.at[0] - b.at[0], a.at[1] - b.at[1], a.at[2] - b.at[2]}};
}

static double dot(Vector a, Vector b) {
    double sum = 0;
    for (int i = 0; i < 3; i++) sum += a.at[i] * b.at[i];
    return sum;
}

static Vector cross(Vector a, Vector b) {
    return (Vector){{a.at[1] * b.at[2] - a.at[2] * b.at[1], a.at[2] * b.at[0] - a.at[0] * b.at[2],
                     a.at[0] * b.at[1] - a.at[1] * b.at[0]}};
}

static Matrix joint(int axis, double t) {
    double c = (1 - t * t) / (1 + t * t);
    double s = 2 * t / (1 + t * t);
    if (axis == 0) return (Matrix){{{1, 0, 0, 1}, {0, c, -s, 0}, {0, s, c, 0}, {0, 0, 0, 1}}};
    if (axis == 1) return (Matrix){{{c, 0, s, 0}, {0, 1, 0, 1}, {-s, 0, c, 0}, {0, 0, 0, 1}}};
    return (Matrix){{{c, -s, 0, 0}, {s, c, 0, 0}, {0, 0, 1, 1}, {0, 0, 0, 1}}};
}

int main(int argc, char **argv) {
    long frames = argc > 1 ? strtol(argv[1], NULL, 10) : 32000;
    long parents[JOINTS];
    Vector points[POINTS], moved[POINTS];
    Matrix world[JOINTS + 1] = {{{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}}};
    for (int i = 0; i < JOINTS; i++) parents[i] = roll(i + 1);
    for (int i = 0; i < POINTS; i++)
        for (int k = 0; k < 3; k++) points[i].at[k] = (double)roll(100) / 50;
    double area = 0;
    for (long frame = 0; frame < frames; frame++) {
        for (int i = 0; i < JOINTS; i++) {
            Matrix turn = joint(i % 3, (double)((frame + i) % 200) / 100);
            multiply(&world[i + 1], &world[parents[i]], &turn);
        }
        for (int i = 0; i < POINTS; i++) moved[i] = apply(&world[i / 3 + 1], points[i]);
        for (int i = 0; i < POINTS - 2; i++) {
            Vector normal =
                cross(subtract(moved[i + 1], moved[i]), subtract(moved[i + 2], moved[i]));
            area += sqrt(dot(normal, normal));
        }
    }
    printf("%.6f\n", area);
    return 0;
}
