use io;

residue = fn(a f64, b f64, c f64) f64 { a * b + c };

pub main = fn() unit & io {
    io::putfl("{}", residue(1 + 1:1073741824, 1 - 1:1073741824, -1)); // out: 0.0
};
