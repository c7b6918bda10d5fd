// Moves the sun and the four giant planets through a number of steps, and prints their energy.
use io;
use math;
use os;
use text;

vector = rec { x f64, y f64, z f64 };
body = rec { position vector, velocity vector, mass f64 };

solar_mass = 4 * math::pi * math::pi;
days_per_year = 36_524:100 f64;
time_step = 1:100 f64;

add = fn(a vector, b vector) vector { vector { x = a.x + b.x, y = a.y + b.y, z = a.z + b.z } };
subtract = fn(a vector, b vector) vector { vector { x = a.x - b.x, y = a.y - b.y, z = a.z - b.z } };
scale = fn(a vector, by f64) vector { vector { x = a.x * by, y = a.y * by, z = a.z * by } };
dot = fn(a vector, b vector) f64 { a.x * b.x + a.y * b.y + a.z * b.z };

// Each argument is in millionths: of an astronomical unit, of one a day, or of the sun's mass.
body_at = fn(x f64, y f64, z f64, dx f64, dy f64, dz f64, mass f64) body {
    body {
        position = scale(vector { x = x, y = y, z = z }, 1:1_000_000),
        velocity = scale(vector { x = dx, y = dy, z = dz }, days_per_year / 1_000_000),
        mass = mass * solar_mass / 1_000_000,
    }
};

energy = fn(bodies [5]body) f64 {
    total = 0 f64;
    for i, b .. bodies {
        &total += b.mass * dot(b.velocity, b.velocity) / 2;
        for other .. bodies[i + 1..] {
            apart = subtract(b.position, other.position);
            &total -= b.mass * other.mass / math::sqrt(dot(apart, apart));
        }
    }
    total
};

advance = fn(bodies &[5]body) {
    for i .. 0..<len(bodies) {
        for j .. i + 1..<len(bodies) {
            apart = subtract(bodies[i].position, bodies[j].position);
            square = dot(apart, apart);
            pull = time_step / (square * math::sqrt(square));
            &bodies[i].velocity = subtract(bodies[i].velocity, scale(apart, bodies[j].mass * pull));
            &bodies[j].velocity = add(bodies[j].velocity, scale(apart, bodies[i].mass * pull));
        }
    }
    for i .. 0..<len(bodies) {
        &bodies[i].position = add(bodies[i].position, scale(bodies[i].velocity, time_step));
    }
};

pub main = fn() void & io & os {
    steps = if args = os::args(); args { text::parse_i64(args[0])! } else { 10_000_000 };
    bodies [5]body = [
        body_at(0, 0, 0, 0, 0, 0, 1_000_000),
        body_at(4_841_431, -1_160_320, -103_622, 1660, 7699, -69, 955),
        body_at(8_343_367, 4_124_799, -403_523, -2767, 4999, 23, 286),
        body_at(12_894_370, -15_111_151, -223_308, 2965, 2378, -30, 44),
        body_at(15_379_697, -25_919_315, 179_259, 2681, 1628, -95, 52),
    ];
    momentum = for sum = vector {}; b .. bodies { add(sum, scale(b.velocity, b.mass)) };
    &bodies[0].velocity = scale(momentum, -1 / solar_mass);

    io::putfl("{:.12}", energy(bodies));
    for _ .. 0..<steps { advance(&bodies); }
    io::putfl("{:.12} with the sun at {:.12}", energy(bodies), bodies[0].position.x);
};
