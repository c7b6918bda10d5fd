// Animates a tree of joints with 4 by 4 matrices, and measures the skin that they move.
use io;
use math;
use os;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

vec = type [3]f64;
mat = type [4][4]f64;
identity mat = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]];

multiply = fn(a mat, b mat) mat {
    out = identity;
    for i .. 0..<4 { for j .. 0..<4 { &out[i][j] = for s = 0; k .. 0..<4 { s + a[i][k] * b[k][j] }; } }
    out
};

apply = fn(m mat, p vec) vec {
    out vec = [0, 0, 0];
    for i .. 0..<3 { &out[i] = m[i][0] * p[0] + m[i][1] * p[1] + m[i][2] * p[2] + m[i][3]; }
    out
};

sub = fn(a vec, b vec) vec { [a[0] - b[0], a[1] - b[1], a[2] - b[2]] };
dot = fn(a vec, b vec) f64 { for s = 0; i .. 0..<3 { s + a[i] * b[i] } };
cross = fn(a vec, b vec) vec { [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]] };
joint = fn(axis i64, t f64) mat {
    c = (1 - t * t) / (1 + t * t);
    s = 2 * t / (1 + t * t);
    match axis {
        0 => [[1, 0, 0, 1], [0, c, -s, 0], [0, s, c, 0], [0, 0, 0, 1]]
        1 => [[c, 0, s, 0], [0, 1, 0, 1], [-s, 0, c, 0], [0, 0, 0, 1]]
        _ => [[c, -s, 0, 0], [s, c, 0, 0], [0, 0, 1, 1], [0, 0, 0, 1]]
    }
};

pub main = fn() unit & io & os {
    frames = if args = os::args(); args { text::parse_i64(args[0])! } else { 32_000 };
    g = random::new(42);
    parents = for i .. 0..<64 { roll(&g, i + 1) };
    points []vec = for _ .. 0..<192 { [roll(&g, 100) f64 / 50, roll(&g, 100) f64 / 50, roll(&g, 100) f64 / 50] };
    area = 0 f64;
    for frame .. 0..<frames {
        world = [identity];
        for i, parent .. parents { &world += [multiply(world[parent], joint(i % 3, ((frame + i) % 200) f64 / 100))]; }
        moved = for i, p .. points { apply(world[i / 3 + 1], p) };
        for i .. 0..<len(moved) - 2 {
            n = cross(sub(moved[i + 1], moved[i]), sub(moved[i + 2], moved[i]));
            &area += math::sqrt(dot(n, n));
        }
    }
    io::putfl("{:.6}", area);
};
