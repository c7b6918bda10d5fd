// Moves the sun and the four giant planets through a number of steps, and prints their energy.
use std::f64::consts::PI;

#[derive(Clone, Copy, Default)]
struct Vector {
    x: f64,
    y: f64,
    z: f64,
}

struct Body {
    position: Vector,
    velocity: Vector,
    mass: f64,
}

const SOLAR_MASS: f64 = 4.0 * PI * PI;
const DAYS_PER_YEAR: f64 = 365.24;
const TIME_STEP: f64 = 0.01;

fn add(a: Vector, b: Vector) -> Vector {
    Vector { x: a.x + b.x, y: a.y + b.y, z: a.z + b.z }
}

fn subtract(a: Vector, b: Vector) -> Vector {
    Vector { x: a.x - b.x, y: a.y - b.y, z: a.z - b.z }
}

fn scale(a: Vector, by: f64) -> Vector {
    Vector { x: a.x * by, y: a.y * by, z: a.z * by }
}

fn dot(a: Vector, b: Vector) -> f64 {
    a.x * b.x + a.y * b.y + a.z * b.z
}

// Each argument is in millionths: of an astronomical unit, of one a day, or of the sun's mass.
fn body_at(x: f64, y: f64, z: f64, dx: f64, dy: f64, dz: f64, mass: f64) -> Body {
    Body {
        position: scale(Vector { x, y, z }, 1e-6),
        velocity: scale(Vector { x: dx, y: dy, z: dz }, DAYS_PER_YEAR / 1e6),
        mass: mass * SOLAR_MASS / 1e6,
    }
}

fn energy(bodies: &[Body; 5]) -> f64 {
    let mut total = 0.0;
    for (i, b) in bodies.iter().enumerate() {
        total += b.mass * dot(b.velocity, b.velocity) / 2.0;
        for other in &bodies[i + 1..] {
            let apart = subtract(b.position, other.position);
            total -= b.mass * other.mass / dot(apart, apart).sqrt();
        }
    }
    total
}

fn advance(bodies: &mut [Body; 5]) {
    for i in 0..bodies.len() {
        for j in i + 1..bodies.len() {
            let apart = subtract(bodies[i].position, bodies[j].position);
            let square = dot(apart, apart);
            let pull = TIME_STEP / (square * square.sqrt());
            bodies[i].velocity = subtract(bodies[i].velocity, scale(apart, bodies[j].mass * pull));
            bodies[j].velocity = add(bodies[j].velocity, scale(apart, bodies[i].mass * pull));
        }
    }
    for b in bodies {
        b.position = add(b.position, scale(b.velocity, TIME_STEP));
    }
}

fn main() {
    let steps: u64 = std::env::args().nth(1).map_or(10_000_000, |word| word.parse().unwrap());
    let mut bodies = [
        body_at(0., 0., 0., 0., 0., 0., 1_000_000.),
        body_at(4_841_431., -1_160_320., -103_622., 1660., 7699., -69., 955.),
        body_at(8_343_367., 4_124_799., -403_523., -2767., 4999., 23., 286.),
        body_at(12_894_370., -15_111_151., -223_308., 2965., 2378., -30., 44.),
        body_at(15_379_697., -25_919_315., 179_259., 2681., 1628., -95., 52.),
    ];
    let momentum =
        bodies.iter().fold(Vector::default(), |sum, b| add(sum, scale(b.velocity, b.mass)));
    bodies[0].velocity = scale(momentum, -1.0 / SOLAR_MASS);

    println!("{:.12}", energy(&bodies));
    for _ in 0..steps {
        advance(&mut bodies);
    }
    println!("{:.12} with the sun at {:.12}", energy(&bodies), bodies[0].position.x);
}
