use io;
use geo::flat;
solid = use geo::deep::flat;

pub main = fn() unit & io {
    io::putfl("{} {}", flat::dimensions, solid::dimensions); // out: 2 3
};
