// Draws shiny balls on a chequered floor, and writes the picture as a PPM image:
//
//     $ moss run ray_tracer.ms 640 360 > balls.ppm
//
// For each point of the picture it follows a ray from the eye to the nearest surface, asks whether
// the sun reaches that spot, and follows the reflection onward.
//
// Shows: records as small values, a union of shapes, `math`, a scene built at compile time.

use io;
use math;
use os;
use text;

/// A point, a direction, or the red, green and blue of a colour.
vector = rec { x f64, y f64, z f64 };

/// `direction` has length 1.
ray = rec { origin vector, direction vector };

ball = rec { center vector, radius f64, color vector, shine f64 };
floor = rec { light vector, dark vector, shine f64 };
shape = union ball | floor;

/// What a shape is like at one point.
surface = rec { normal vector, color vector, shine f64 };

scene []shape = [
    floor { light = xyz(9:10, 9:10, 8:10), dark = xyz(1:10, 2:10, 1:10), shine = 1:5 },
    ball { center = xyz(0, 1, 5), radius = 1, color = xyz(8:10, 8:10, 9:10), shine = 4:5 },
    ball { center = xyz(-2, 7:10, 9:2), radius = 7:10, color = xyz(9:10, 1:20, 0), shine = 1:10 },
    ball { center = xyz(3:2, 1:2, 7:2), radius = 1:2, color = xyz(1:10, 3:10, 9:10), shine = 1:5 },
];

eye = xyz(0, 6:5, 0);
to_sun = unit_length(xyz(-2, 3, -2));
white = xyz(1, 1, 1);
field_of_view = math::radians(70);
max_bounces = 5 i64;

/// A ray ignores anything closer than this, so that it cannot hit the surface that it starts on.
nearest = 1:1_000_000 f64;

xyz = fn(x f64, y f64, z f64) vector { vector { x = x, y = y, z = z } };
add = fn(a vector, b vector) vector { xyz(a.x + b.x, a.y + b.y, a.z + b.z) };
subtract = fn(a vector, b vector) vector { xyz(a.x - b.x, a.y - b.y, a.z - b.z) };
scale = fn(a vector, factor f64) vector { xyz(a.x * factor, a.y * factor, a.z * factor) };
dot = fn(a vector, b vector) f64 { a.x * b.x + a.y * b.y + a.z * b.z };
unit_length = fn(a vector) vector { scale(a, 1 / math::sqrt(dot(a, a))) };
blend = fn(a vector, b vector, share f64) vector { add(scale(a, 1 - share), scale(b, share)) };

/// Gives how far along a ray it first meets a shape, or infinity if it never does.
distance_to = fn(target shape, sight ray) f64 {
    distance = match target {
        floor => -sight.origin.y / sight.direction.y
        ball => {
            offset = subtract(target.center, sight.origin);
            along = dot(offset, sight.direction);
            // A miss takes the root of a negative number. That is NaN, which fails the test below.
            along - math::sqrt(along * along - dot(offset, offset) + target.radius * target.radius)
        }
    };
    if distance > nearest { distance } else { math::infinity }
};

first_hit = fn(sight ray) (shape, f64) | unit {
    index, distance = for best, least = 0, math::infinity; i, target .. scene {
        if distance = distance_to(target, sight); distance < least { (i, distance) }
    };
    if distance < math::infinity { (scene[index], distance) }
};

surface_at = fn(target shape, point vector) surface {
    match target {
        ball => {
            normal = unit_length(subtract(point, target.center));
            surface { normal = normal, color = target.color, shine = target.shine }
        }
        floor => {
            is_light = math::mod(math::floor(point.x) + math::floor(point.z), 2) == 0;
            color = if is_light { target.light } else { target.dark };
            surface { normal = xyz(0, 1, 0), color = color, shine = target.shine }
        }
    }
};

sky = fn(direction vector) vector {
    blend(xyz(8:10, 9:10, 1), xyz(1:10, 3:10, 8:10), math::sqrt(math::max(direction.y, 0)))
};

trace = fn(sight ray, bounces i64) vector {
    hit = first_hit(sight);
    if hit is unit or bounces > max_bounces {
        ret sky(sight.direction);
    }
    target, distance = hit!;
    point = add(sight.origin, scale(sight.direction, distance));
    { normal, color, shine } = surface_at(target, point);
    mirrored = subtract(sight.direction, scale(normal, 2 * dot(sight.direction, normal)));

    sunlight f64 = if first_hit(ray { origin = point, direction = to_sun }) { 0 } else { 1 };
    matte = scale(color, 1:8 + sunlight * math::max(dot(normal, to_sun), 0));
    glint = scale(white, sunlight * math::pow(math::max(dot(mirrored, to_sun), 0), 80));
    reflection = trace(ray { origin = point, direction = mirrored }, bounces + 1);
    haze = 1 - math::exp(-distance * distance / 4000);
    blend(add(blend(matte, reflection, shine), glint), sky(sight.direction), haze)
};

/// Averages a grid of 3 by 3 rays, which smooths the edges.
pixel = fn(column i64, row i64, width i64, height i64) vector {
    step = 2 * math::tan(field_of_view / 2) / width f64;
    total = for sum = vector {}; sample .. 0..<9 {
        x = column f64 + ((sample % 3) f64 + 1:2) / 3 - width f64 / 2;
        y = row f64 + ((sample / 3) f64 + 1:2) / 3 - height f64 / 2;
        direction = unit_length(xyz(x * step, -y * step - 1:10, 1));
        add(sum, trace(ray { origin = eye, direction = direction }, 0))
    };
    scale(total, 1:9)
};

/// Screens expect brightness with a gamma of 2.2.
to_byte = fn(brightness f64) u8 {
    math::round(255 * math::pow(math::clamp(brightness, 0, 1), 10:22)) u8
};

parse_size = fn(word str) i64 | unit {
    size = text::parse_i64(word);
    if size is i64 and size == 1..=10_000 { size }
};

picture_size = fn(words []str) (i64, i64) | unit {
    match len(words) {
        0 => (640, 360)
        2 => (parse_size(words[0])?, parse_size(words[1])?)
        _ => _
    }
};

pub main = fn() i32 & io & os {
    size = picture_size(os::args());
    if size is unit {
        io::eputl("usage: ray_tracer [WIDTH HEIGHT], each from 1 to 10000");
        ret 2;
    }
    width, height = size!;
    io::putfl("P3\n{} {}\n255", width, height);
    for row .. 0..<height {
        for column .. 0..<width {
            color = pixel(column, row, width, height);
            io::putfl("{} {} {}", to_byte(color.x), to_byte(color.y), to_byte(color.z));
        }
    }
    0
};
