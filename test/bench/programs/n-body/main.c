// Moves the sun and the four giant planets through a number of steps, and prints their energy.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { BODY_COUNT = 5 };

typedef struct {
    double x, y, z;
} Vector;

typedef struct {
    Vector position, velocity;
    double mass;
} Body;

static const double solar_mass = 4 * M_PI * M_PI;
static const double days_per_year = 365.24;
static const double time_step = 0.01;

static Vector add(Vector a, Vector b) {
    return (Vector){a.x + b.x, a.y + b.y, a.z + b.z};
}

static Vector subtract(Vector a, Vector b) {
    return (Vector){a.x - b.x, a.y - b.y, a.z - b.z};
}

static Vector scale(Vector a, double by) {
    return (Vector){a.x * by, a.y * by, a.z * by};
}

static double dot(Vector a, Vector b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

// Each argument is in millionths: of an astronomical unit, of one a day, or of the sun's mass.
static Body body_at(double x, double y, double z, double dx, double dy, double dz, double mass) {
    return (Body){scale((Vector){x, y, z}, 1e-6), scale((Vector){dx, dy, dz}, days_per_year / 1e6),
                  mass * solar_mass / 1e6};
}

static double energy(const Body *bodies) {
    double total = 0;
    for (int i = 0; i < BODY_COUNT; i++) {
        total += bodies[i].mass * dot(bodies[i].velocity, bodies[i].velocity) / 2;
        for (int j = i + 1; j < BODY_COUNT; j++) {
            Vector apart = subtract(bodies[i].position, bodies[j].position);
            total -= bodies[i].mass * bodies[j].mass / sqrt(dot(apart, apart));
        }
    }
    return total;
}

static void advance(Body *bodies) {
    for (int i = 0; i < BODY_COUNT; i++) {
        for (int j = i + 1; j < BODY_COUNT; j++) {
            Vector apart = subtract(bodies[i].position, bodies[j].position);
            double square = dot(apart, apart);
            double pull = time_step / (square * sqrt(square));
            bodies[i].velocity = subtract(bodies[i].velocity, scale(apart, bodies[j].mass * pull));
            bodies[j].velocity = add(bodies[j].velocity, scale(apart, bodies[i].mass * pull));
        }
    }
    for (int i = 0; i < BODY_COUNT; i++)
        bodies[i].position = add(bodies[i].position, scale(bodies[i].velocity, time_step));
}

int main(int argc, char **argv) {
    long steps = argc > 1 ? strtol(argv[1], NULL, 10) : 10000000;
    Body bodies[BODY_COUNT] = {
        body_at(0, 0, 0, 0, 0, 0, 1000000),
        body_at(4841431, -1160320, -103622, 1660, 7699, -69, 955),
        body_at(8343367, 4124799, -403523, -2767, 4999, 23, 286),
        body_at(12894370, -15111151, -223308, 2965, 2378, -30, 44),
        body_at(15379697, -25919315, 179259, 2681, 1628, -95, 52),
    };
    Vector momentum = {0};
    for (int i = 0; i < BODY_COUNT; i++)
        momentum = add(momentum, scale(bodies[i].velocity, bodies[i].mass));
    bodies[0].velocity = scale(momentum, -1 / solar_mass);

    printf("%.12f\n", energy(bodies));
    for (long step = 0; step < steps; step++) advance(bodies);
    printf("%.12f with the sun at %.12f\n", energy(bodies), bodies[0].position.x);
    return 0;
}
